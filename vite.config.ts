import { sveltekit } from '@sveltejs/kit/vite';
import { svelteTesting } from '@testing-library/svelte/vite';
import { defineConfig } from 'vitest/config';
import { demoWidget } from './scripts/built-widget.js';

export default defineConfig({
	plugins: [sveltekit(), demoWidget()],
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
