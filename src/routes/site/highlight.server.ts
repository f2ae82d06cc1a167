import { createCssVariablesTheme, createHighlighterCore, type HighlighterCore } from 'shiki/core';
import { createOnigurumaEngine } from 'shiki/engine/oniguruma';

/** Turns code into a block of HTML, coloured by the `--code-*` variables; an unknown language stays plain. */
export type Highlight = (code: string, language?: string) => string;

const theme = createCssVariablesTheme({ variablePrefix: '--code-' });

let loading: Promise<HighlighterCore> | undefined;

/** Loads the grammars, once for the process. */
export async function loadHighlight(): Promise<Highlight> {
	const shiki = await (loading ??= createHighlighterCore({
		themes: [theme],
		// Svelte's grammar includes those of JavaScript, TypeScript and CSS.
		langs: [
			import('shiki/langs/svelte.mjs'),
			import('shiki/langs/html.mjs'),
			import('shiki/langs/json.mjs'),
			import('shiki/langs/shellscript.mjs'),
			import('shiki/langs/tsx.mjs')
		],
		engine: createOnigurumaEngine(import('shiki/wasm'))
	}));
	return (code, language = '') => {
		const pre = shiki.codeToHtml(code.trimEnd(), {
			lang: shiki.getLoadedLanguages().includes(language) ? language : 'text',
			theme,
			// By default, a line that takes too long on a busy machine is not highlighted.
			tokenizeTimeLimit: 0
		});
		return `<div class="code">${pre}</div>`;
	};
}
