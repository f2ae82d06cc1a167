import { Marked, type Tokens } from 'marked';
import type { Highlight } from '../site/highlight.server.js';
import { urlOf } from './urls.server.js';
import { texts } from './manual.server.js';

/** A page of the manual as HTML, with its title and the headings of its sections. */
export interface RenderedPage {
	title: string;
	html: string;
	sections: { id: string; text: string }[];
}

const LONG_CELL = 40;

const quoted = (text: string): string =>
	`"${text.replace(/[&"<]/g, (sign) => `&#${sign.charCodeAt(0)};`)}"`;

/** Returns a heading's anchor as GitHub makes it, so that links work in both places. */
export function anchorOf(heading: string, taken: Set<string>): string {
	const stem = heading
		.toLowerCase()
		.replace(/[^\p{L}\p{N} _-]/gu, '')
		.replaceAll(' ', '-');
	let id = stem;
	for (let repeat = 1; taken.has(id); repeat++) id = `${stem}-${repeat}`;
	taken.add(id);
	return id;
}

/** Renders an image, and uses `NAME-dark.png` in dark mode if that file exists. */
function pictureOf({ href, text }: Tokens.Image, file: string): string {
	const dark = urlOf(href.replace(/\.\w+$/, '-dark$&'), file);
	const source = dark ? `<source media="(prefers-color-scheme: dark)" srcset=${quoted(dark)}>` : '';
	return `<picture>${source}<img src=${quoted(urlOf(href, file) ?? href)} alt=${quoted(text)}></picture>`;
}

/** Renders a scrollable table. On narrow screens, cells are stacked and show their column's name. */
function tableOf(
	{ header, rows }: Tokens.Table,
	render: (cell: Tokens.TableCell) => string
): string {
	const heads = header.map((cell) => (cell.text ? `<th>${render(cell)}</th>` : '<td></td>'));
	const cellOf = (cell: Tokens.TableCell, column: number): string => {
		const isLong = cell.text.length > LONG_CELL;
		const name = header[column].text.replaceAll('`', '');
		// In a table of equivalent names, both need a label to tell them apart.
		const isPlain =
			!name || !column || name === 'Meaning' || (header.length < 3 && name !== 'Daytide');
		const label = isPlain ? '' : ` data-column=${quoted(name)}`;
		return `<td${isLong ? ' class="long"' : ''}${label}>${render(cell)}</td>`;
	};
	const body = rows.map((row) => `<tr>${row.map(cellOf).join('')}</tr>`).join('');
	return `<div class="table" tabindex="0"><table><thead><tr>${heads.join('')}</tr></thead><tbody>${body}</tbody></table></div>`;
}

/** Renders a Markdown file of the manual. */
export function renderPage(file: string, highlight: Highlight): RenderedPage {
	const page: RenderedPage = { title: '', html: '', sections: [] };
	const anchors = new Set<string>();
	const marked = new Marked({
		renderer: {
			code({ text, lang = '' }) {
				const [language, flag] = lang.split(' ');
				const code = highlight(text, language);
				return flag === 'live' ? `<div>${code}<div class="live"></div></div>` : code;
			},
			image: (image) => pictureOf(image, file),
			heading({ tokens, depth }) {
				const text = this.parser.parseInline(tokens, this.parser.textRenderer);
				const id = anchorOf(text, anchors);
				const content = this.parser.parseInline(tokens);
				if (depth === 1) page.title = text;
				if (depth === 2) page.sections.push({ id, text });
				const inside = depth === 1 ? content : `<a href="#${id}">${content}</a>`;
				return `<h${depth} id="${id}">${inside}</h${depth}>`;
			},
			link({ href, tokens }) {
				const address = urlOf(href, file);
				const content = this.parser.parseInline(tokens);
				return address ? `<a href=${quoted(address)}>${content}</a>` : content;
			},
			table(table) {
				return tableOf(table, ({ tokens }) => this.parser.parseInline(tokens));
			}
		}
	});
	page.html = marked.parse(texts[file], { async: false });
	return page;
}
