import adapter from '@sveltejs/adapter-node';

/** @type {import('@sveltejs/kit').Config} */
export default {
	vitePlugin: {
		dynamicCompileOptions: ({ filename }) =>
			filename.includes('node_modules') ? undefined : { runes: true }
	},
	kit: {
		adapter: adapter(),
		// src/hooks.server.ts checks the origin of forms instead.
		csrf: { trustedOrigins: ['*'] },
		alias: { 'daytide/*': 'src/lib/*', daytide: 'src/lib/index.ts' }
	}
};
