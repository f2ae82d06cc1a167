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

/** The text of each file that an example can be made of, by its path in `src/routes`. */
export const sources = new Map(
	Object.entries(found).map(([path, text]) => [path.replace('/src/routes/', ''), text])
);

function importsOf(file: string): string[] {
	return [...(sources.get(file) ?? '').matchAll(/(?:from|import) '(\.[^']+)'/g)]
		.map(([, target]) => posix.join(posix.dirname(file), target).replace(/\.js$/, '.ts'))
		.filter((target) => sources.has(target));
}

/** An example's own files, its page first, and then all that they import from `src/routes`. */
export function filesOf(example: Example): string[] {
	const folder = folderOf(example);
	const starts = example.files ?? [`${folder}/+page.svelte`, `${folder}/`];
	const files = new Set(
		starts.flatMap((start) => [...sources.keys()].filter((file) => file.startsWith(start)))
	);
	// A set's loop also visits what is added on the way.
	for (const file of files) for (const target of importsOf(file)) files.add(target);
	return [...files];
}

/** The id of a file's heading on a source page. */
export function anchorOf(file: string): string {
	return file.replace(/[^\w.]+/g, '-').replace(/^-/, '');
}

/** Where the site shows a file of `src/routes`, or a folder's first file, if it does. */
export function addressOfSource(path: string): string | undefined {
	const isMeant = (file: string): boolean =>
		file === path || file.startsWith(posix.join(path, '/'));
	for (const example of examples) {
		const file = filesOf(example).find(isMeant);
		if (file) return `${posix.join('/source', folderOf(example))}#${anchorOf(file)}`;
	}
}
