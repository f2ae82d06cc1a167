import { sveltekit } from '@sveltejs/kit/vite';
import { defineConfig } from 'vite';
import { demoWidget } from './scripts/built-widget.js';
import { liveExamples } from './scripts/live-examples.js';
import { readmeExample } from './scripts/readme-example.js';

export default defineConfig({
	plugins: [sveltekit(), demoWidget(), readmeExample(), liveExamples()],
	// The manual's pictures.
	server: { fs: { allow: ['docs/images'] } }
});
