import { posix } from 'node:path';
import { examples, folderOf, type Example } from '../nav.js';

const found = import.meta.glob<string>(
	[
		'/src/routes/**/*.{svelte,ts,css}',
		'!**/*.test.ts',
		'!/src/routes/{docs,examples,site,source}/**'
	],
	{ query: '?raw', import: 'default', eager: true }
);

/** The source text of the examples' files, each by its path in `src/routes`. */
export const sources = new Map(
	Object.entries(found).map(([path, text]) => [path.replace('/src/routes/', ''), text])
);

function importsOf(file: string): string[] {
	return [...(sources.get(file) ?? '').matchAll(/(?:from|import) '(\.[^']+)'/g)]
		.map(([, target]) => posix.join(posix.dirname(file), target).replace(/\.js$/, '.ts'))
		.filter((target) => sources.has(target));
}

/** Lists an example's files, its page first, followed by what they import from `src/routes`. */
export function filesOf(example: Example): string[] {
	const folder = folderOf(example);
	const starts = example.files ?? [`${folder}/+page.svelte`, `${folder}/`];
	const files = new Set(
		starts.flatMap((start) => [...sources.keys()].filter((file) => file.startsWith(start)))
	);
	// Iterating over a Set also visits the items that are added meanwhile.
	for (const file of files) for (const target of importsOf(file)) files.add(target);
	return [...files];
}

/** The id of a file's heading on a source page. */
export function anchorOf(file: string): string {
	return file.replace(/[^\w.]+/g, '-').replace(/^-/, '');
}

/** Returns the URL that shows a file of `src/routes`, or a folder's first file, if there is one. */
export function urlOfSource(path: string): string | undefined {
	const matches = (file: string): boolean =>
		file === path || file.startsWith(posix.join(path, '/'));
	for (const example of examples) {
		const file = filesOf(example).find(matches);
		if (file) return `${posix.join('/source', folderOf(example))}#${anchorOf(file)}`;
	}
}
