import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { Marked, type Token } from 'marked';

export const CHECKOUT = fileURLToPath(new URL('../..', import.meta.url));

/** The pages of `docs/`, by their path in the repository. */
export const PAGES = readdirSync(join(CHECKOUT, 'docs'))
	.filter((name) => name.endsWith('.md'))
	.map((name) => `docs/${name}`);

/** A file of the repository. */
export function read(path: string): string {
	return readFileSync(join(CHECKOUT, path), 'utf8');
}

/** Every Markdown token of some types in a page, however deep it lies. */
export function tokensOf<Type extends string>(page: string, ...types: Type[]) {
	const marked = new Marked();
	const found: Token[] = [];
	marked.walkTokens(marked.lexer(read(page)), (token) => void found.push(token));
	return found.filter((token): token is Extract<Token, { type: Type }> =>
		types.includes(token.type as Type)
	);
}

/** A page's code blocks. One that starts with a comment such as `// src/app.ts` is that file of an app. */
export function blocksOf(page: string) {
	return tokensOf(page, 'code').map(({ raw, text, lang = '' }) => {
		const [, path, atEnd] = /^(?:\/\/|#|<!--) (src\/[^\s,]+|\.env)(, at the end)?/.exec(text) ?? [];
		const line = read(page).split(raw)[0].split('\n').length;
		const place = `${page}:${line}`;
		return { place, lang: lang.split(' ')[0], code: text, path, isAddition: Boolean(atEnd) };
	});
}

/** The names that a page sets as code within its text; one that is only in an example is not explained. */
export function namesIn(page: string): Set<string> {
	return new Set(tokensOf(page, 'codespan').flatMap(({ text }) => text.match(/[\w-]+/g) ?? []));
}
