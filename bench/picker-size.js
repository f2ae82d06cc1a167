import { readFileSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { buildPage } from '../scripts/build-page.js';

const TARGET = 18_000;
const CALENDAR_CLASSES = /\bdt-(planner|agenda|month|toolbar)\b/;

const kilobytes = (bytes) => `${(bytes / 1000).toFixed(1).padStart(6)} kB`;

const { folder, remove } = await buildPage(new URL('picker-size', import.meta.url), {
	svelteApart: true
});
try {
	let added = 0;
	for (const name of readdirSync(join(folder, 'assets'))) {
		const text = readFileSync(join(folder, 'assets', name), 'utf8');
		const bytes = gzipSync(text).length;
		console.log(`${kilobytes(bytes)}  ${name}`);
		if (!name.startsWith('svelte')) added += bytes;
		const stray = CALENDAR_CLASSES.exec(text);
		if (stray) throw new Error(`A page with only DatePicker holds the calendar's ${stray[0]}`);
	}
	const verdict = added > TARGET ? 'OVER' : 'within';
	console.log(
		`${kilobytes(added)}  DatePicker adds to Svelte, ${verdict} its target of ${TARGET / 1000} kB`
	);
	if (added > TARGET) process.exitCode = 1;
} finally {
	remove();
}
