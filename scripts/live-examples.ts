import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { normalizePath, type Plugin } from 'vite';

const INDEX = 'virtual:live-examples';
const DOCS = normalizePath(fileURLToPath(new URL('../docs', import.meta.url)));

/** Returns the code of each block that a page of the manual marks as `svelte live`. */
function examplesIn(page: string): string[] {
	const text = readFileSync(join(DOCS, `${page}.md`), 'utf8');
	return [...text.matchAll(/^```svelte live\r?\n(.*?)^```/gms)].map(([, code]) => code);
}

/** Returns a module that maps each example's key, such as `calendar.0`, to its `import()`. */
function indexModule(): string {
	const keys = readdirSync(DOCS)
		.filter((file) => file.endsWith('.md'))
		.map((file) => file.slice(0, -'.md'.length))
		.flatMap((page) => examplesIn(page).map((_, index) => `${page}.${index}`));
	const loaders = keys.map(
		(key) => `'${key}': () => import(${JSON.stringify(`${DOCS}/${key}.live.svelte`)})`
	);
	return `export default { ${loaders.join(', ')} };`;
}

/** Compiles the manual's live examples from their own code blocks, so that the site can run them. */
export function liveExamples(): Plugin {
	return {
		name: 'live-examples',
		resolveId(id) {
			if (id === INDEX) return `\0${INDEX}`;
			// Svelte's plugin skips ids that start with \0, so an example poses as a file in docs/.
			if (id.endsWith('.live.svelte')) return `${DOCS}/${id.split('/').pop()}`;
		},
		load(id) {
			if (id === `\0${INDEX}`) return indexModule();
			const [, page, index] = /([\w-]+)\.(\d+)\.live\.svelte$/.exec(id) ?? [];
			if (!page) return;
			this.addWatchFile(`${DOCS}/${page}.md`);
			return examplesIn(page)[Number(index)];
		}
	};
}
