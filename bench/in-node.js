import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { build } from 'vite';

/** The scenes that need no browser, each a module in `node/`. */
export const NODE_SCENES = ['recurrence', 'ical', 'caldav'];

/** Builds the library for Node, and gives the rows that some scenes measure with it. */
export async function measureInNode(scenes, runs) {
	const outDir = mkdtempSync(join(tmpdir(), 'daytide-bench-'));
	try {
		await build({
			configFile: false,
			logLevel: 'error',
			publicDir: false,
			ssr: { noExternal: true },
			build: {
				ssr: fileURLToPath(new URL('node/library.ts', import.meta.url)),
				outDir,
				rolldownOptions: { output: { entryFileNames: 'library.mjs' } }
			}
		});
		const rows = [];
		for (const scene of scenes) {
			const { measure } = await import(`./node/${scene}.js`);
			rows.push(...(await measure(pathToFileURL(join(outDir, 'library.mjs')).href, runs)));
		}
		return rows;
	} finally {
		rmSync(outDir, { recursive: true });
	}
}
