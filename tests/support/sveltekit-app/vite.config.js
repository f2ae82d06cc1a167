import { sveltekit } from '@sveltejs/kit/vite';

export default { plugins: [sveltekit()], cacheDir: '../../../node_modules/.vite' };
