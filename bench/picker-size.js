import { readFileSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { buildPage } from '../scripts/build-page.js';
import { holdBudget, printSize } from './budget.js';

const CALENDAR_CLASSES = /\bdt-(planner|agenda|month|toolbar)\b/;

const { folder, remove } = await buildPage(new URL('picker-size', import.meta.url), {
	svelteApart: true
});
try {
	// The page names the files of its first load. The others are printed, but load later.
	const html = readFileSync(join(folder, 'index.html'), 'utf8');
	let added = 0;
	for (const name of readdirSync(join(folder, 'assets'))) {
		const text = readFileSync(join(folder, 'assets', name), 'utf8');
		const bytes = gzipSync(text).length;
		printSize(bytes, name);
		if (html.includes(name) && !name.startsWith('svelte')) added += bytes;
		const stray = CALENDAR_CLASSES.exec(text);
		if (stray) throw new Error(`A page with only DatePicker holds the calendar's ${stray[0]}`);
	}
	holdBudget('DatePicker without Svelte', added);
} finally {
	remove();
}
