import { readFile } from 'node:fs/promises';
import { fileURLToPath } from 'node:url';
import type { Plugin } from 'vite';
import { loadHighlight } from '../src/routes/site/highlight.server.js';

const ID = 'virtual:readme-example';
const README = fileURLToPath(new URL('../README.md', import.meta.url));

/** Gives the front page the README's first Svelte example, highlighted at build time. */
export function readmeExample(): Plugin {
	return {
		name: 'readme-example',
		resolveId: (id) => (id === ID ? `\0${ID}` : undefined),
		async load(id) {
			if (id !== `\0${ID}`) return;
			const code = /```svelte\n(.*?)```/s.exec(await readFile(README, 'utf8'))?.[1];
			if (!code) throw new Error('README.md has no Svelte example for the front page to show.');
			const highlight = await loadHighlight();
			return `export default ${JSON.stringify(highlight(code, 'svelte'))};`;
		}
	};
}
