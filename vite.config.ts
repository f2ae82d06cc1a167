import { sveltekit } from '@sveltejs/kit/vite';
import { svelteTesting } from '@testing-library/svelte/vite';
import { defineConfig } from 'vitest/config';
import { demoWidget } from './scripts/built-widget.js';
import { readmeExample } from './scripts/readme-example.js';

export default defineConfig({
	plugins: [sveltekit(), demoWidget(), readmeExample()],
	// The manual's pictures.
	server: { fs: { allow: ['docs/images'] } },
	test: {
		expect: { requireAssertions: true },
		testTimeout: 60_000,
		projects: [
			{
				extends: true,
				test: {
					name: 'node',
					include: [
						'src/**/*.test.ts',
						'scripts/*.test.ts',
						'tests/conformance/*.test.ts',
						'tests/docs/*.test.ts',
						'tests/postgres/*.test.ts'
					],
					exclude: ['**/*.svelte.test.ts']
				}
			},
			{
				extends: true,
				plugins: [svelteTesting()],
				test: { name: 'svelte', environment: 'jsdom', include: ['src/**/*.svelte.test.ts'] }
			}
		]
	}
});
