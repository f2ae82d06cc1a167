import { fileURLToPath } from 'node:url';
import { svelte } from '@sveltejs/vite-plugin-svelte';
import { svelteTesting } from '@testing-library/svelte/vite';
import { VERSION } from 'svelte/compiler';
import { defineConfig } from 'vitest/config';

const LIBRARY = fileURLToPath(new URL('src/lib', import.meta.url));

// Unit tests do without SvelteKit's plugin, which takes seconds to start for each project.
export default defineConfig({
	plugins: [svelte({ configFile: false, compilerOptions: { runes: true } })],
	resolve: {
		alias: [
			{ find: /^daytide$/, replacement: `${LIBRARY}/index.ts` },
			{ find: /^daytide\//, replacement: `${LIBRARY}/` }
		]
	},
	test: {
		expect: { requireAssertions: true },
		testTimeout: 60_000,
		// Vitest would otherwise reuse components that another version of Svelte compiled.
		experimental: {
			fsModuleCache: true,
			fsModuleCachePath: `node_modules/.cache/vitest/svelte-${VERSION}`
		},
		projects: [
			{
				extends: true,
				test: {
					name: 'node',
					include: ['src/**/*.test.ts', 'scripts/*.test.ts', 'tests/**/*.test.ts'],
					exclude: ['**/*.svelte.test.ts'],
					// Files share a process and its loaded packages. The set-up file resets the rest.
					isolate: false,
					setupFiles: 'tests/support/reset.ts',
					// Inlined, it runs again for each file that imports it for its globals.
					server: { deps: { inline: ['fake-indexeddb'] } }
				}
			},
			{
				extends: true,
				plugins: [svelteTesting()],
				test: {
					name: 'svelte',
					environment: 'jsdom',
					include: ['src/**/*.svelte.test.ts']
				}
			}
		]
	}
});
