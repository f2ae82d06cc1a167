// Google Calendar and Outlook write descriptions in HTML, and other sources write plain text.
import { safeUrl } from './safe-url.js';

/** A piece of text, which may be a link. */
export interface TextRun {
	text: string;
	href?: string;
}

const BLOCKS = 'p|div|ul|ol|li|h[1-6]|table|tr|blockquote|pre|hr';
const IS_BLOCK = /* @__PURE__ */ new RegExp(`^(${BLOCKS})$`);
const IS_HTML = /* @__PURE__ */ new RegExp(
	`</?(${BLOCKS}|a|b|i|u|br|em|strong|span|font|img|html|script|style)(?=[\\s/>])[^<>]*>|&(amp|lt|gt|quot|nbsp|#\\d+);`,
	'i'
);
const TAG = /<\/?[a-z][a-z\d:-]*(?=[\s/>])[^<>]*>/gi;
/** A "<" that starts no tag, as in "Ann <ann@example.com>". */
const STRAY_BRACKET = /<(?!!|\/?[a-z][a-z\d:-]*[\s/>])/gi;
const WEB_ADDRESS = /(https?:\/\/[^\s<>"]+)/i;

/** A description without its tags, roughly, for searches and previews. It needs no DOM. */
export function plainText(description: string): string {
	if (!IS_HTML.test(description)) return description;
	const named: Record<string, string> = { amp: '&', lt: '<', gt: '>', quot: '"', nbsp: ' ' };
	return description
		.replace(TAG, (tag) => (/^<\/?(a|b|i|u|em|strong|span)\b/i.test(tag) ? '' : ' '))
		.replace(/&(?:#(\d{1,5})|(\w+));/g, (entity, code, name) =>
			code ? String.fromCodePoint(+code) : Object.hasOwn(named, name) ? named[name] : entity
		);
}

/** Splits plain text around the web addresses in it. */
export function linkify(text: string): TextRun[] {
	return text.split(WEB_ADDRESS).flatMap((part, index): TextRun[] => {
		if (index % 2 === 0) return part ? [{ text: part }] : [];
		// Punctuation at the end belongs to the sentence, unless it closes a bracket of the address.
		const punctuation = part.includes('(') ? ".,;:!?'" : ".,;:!?')]";
		let end = part.length;
		while (punctuation.includes(part[end - 1])) end--;
		const href = part.slice(0, end);
		return [{ text: href, href }, ...linkify(part.slice(end))];
	});
}

/** The text, line breaks and safe links of a description. All other markup is dropped. Browsers only. */
export function readDescription(description: string): TextRun[] {
	if (!IS_HTML.test(description)) return linkify(description.trim());
	// A parsed document runs no script and loads no image.
	const html = description.replace(STRAY_BRACKET, '&lt;');
	const { body } = new DOMParser().parseFromString(html, 'text/html');
	const runs: TextRun[] = [];
	/**
	 * Pending line breaks. They are written before the next text, so that none ends up at either end.
	 */
	let breaks = 0;

	function write(text: string, href: string | undefined): void {
		if (!text.trim() && (breaks || !runs.length)) return;
		if (breaks && runs.length) runs.push({ text: '\n'.repeat(Math.min(breaks, 2)) });
		const shown = breaks ? text.trimStart() : text;
		runs.push(...(href ? [{ text: shown, href }] : linkify(shown)));
		breaks = 0;
	}

	function visit(node: Node, href: string | undefined): void {
		const name = node.nodeName.toLowerCase();
		if (/^(script|style|title|template|#comment)$/.test(name)) return;
		if (name === 'br') return void breaks++;
		if (name === '#text') {
			// Google mixes tags with real line breaks, but one right after a tag's break is not a second.
			const text = breaks ? node.textContent!.replace(/^\n/, '') : node.textContent!;
			return text.split('\n').forEach((line, index) => {
				if (index) breaks++;
				if (line) write(line, href);
			});
		}
		const around = name === 'p' ? 2 : +IS_BLOCK.test(name);
		breaks = Math.max(breaks, around);
		if (name === 'li') write('• ', undefined);
		const link = name === 'a' ? safeUrl((node as Element).getAttribute('href')) : href;
		for (const child of node.childNodes) visit(child, link);
		if (name === 'td' || name === 'th') write(' ', undefined);
		breaks = Math.max(breaks, around);
	}

	visit(body, undefined);
	return runs;
}
