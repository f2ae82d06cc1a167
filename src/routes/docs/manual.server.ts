import { Lexer, type Tokens } from 'marked';

/** A page of the manual; the README is the one with an empty name. */
export interface PageLink {
	name: string;
	label: string;
	about: string;
}

/** A group of pages in the menu. */
export interface Chapter {
	title: string;
	pages: PageLink[];
}

/** The Markdown of the manual, by its path in the repository. */
export const texts = import.meta.glob<string>(['/README.md', '/docs/*.md'], {
	query: '?raw',
	import: 'default',
	eager: true
});

/** Returns a page's path in the repository. */
export function fileOf(name: string): string {
	return name ? `/docs/${name}.md` : '/README.md';
}

function chapterOf({ header, rows }: Tokens.Table): Chapter {
	const pages = rows.flatMap(([page, covers]) => {
		const [, label, name] = /^\[(.+)\]\(docs\/(.+)\.md\)$/.exec(page.text) ?? [];
		return name ? [{ name, label, about: covers.text.replaceAll('`', '') }] : [];
	});
	return { title: header[0].text, pages };
}

/** The menu: each of the README's tables of pages is a chapter, and the first one starts with the README. */
export const chapters: Chapter[] = Lexer.lex(texts[fileOf('')])
	.filter((token): token is Tokens.Table => token.type === 'table')
	.map(chapterOf)
	.filter(({ pages }) => pages.length);

chapters[0].pages.unshift({ name: '', label: 'Overview', about: 'The calendar for Svelte 5' });
