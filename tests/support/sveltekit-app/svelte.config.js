import adapter from '@sveltejs/adapter-node';

export default {
	kit: {
		adapter: adapter({ out: process.env.BUILD_FOLDER, precompress: false }),
		alias: { 'daytide/*': '../../../src/lib/*' },
		outDir: '../../../.svelte-kit/test-app'
	}
};
