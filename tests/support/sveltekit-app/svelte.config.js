import adapter from '@sveltejs/adapter-node';

export default {
	compilerOptions: { experimental: { async: true } },
	kit: {
		experimental: { remoteFunctions: true },
		adapter: adapter({ out: process.env.BUILD_FOLDER, precompress: false }),
		alias: { 'daytide/*': '../../../src/lib/*', daytide: '../../../src/lib/index.ts' },
		outDir: '../../../.svelte-kit/test-app'
	}
};
