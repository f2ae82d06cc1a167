import { readBackground } from './background.js';
import { findBrand } from './brand.js';
import { finalColor, selfAndAncestors } from './page.js';
import { COLOR_TOKENS, FONT_TOKENS, type Seeds } from './tokens.js';

/** What browsers report where a page sets no font. */
const DEFAULT_FONT = /^("?Times[^,]*|serif|-webkit-standard)$/;

/** The style that an element gets from its page, before any token is derived. */
export interface PageStyle extends Seeds {
	/** The values of the `--dt-*` tokens that are set, by their names without that prefix. */
	readonly tokens: Record<string, string>;
	readonly colorScheme: string;
}

/**
 * Reads the page's style at `root`. Derived tokens hide the page's own, so `element` must have none:
 * it is `root` before they are set, or a copy of it.
 */
export function probePage(root: HTMLElement, element = root, hasOwnTheme = false): PageStyle {
	const style = getComputedStyle(element);
	// The tokens of an enclosing calendar would clash with another theme.
	const outer = hasOwnTheme ? root.parentElement?.closest<HTMLElement>('[data-scheme]') : null;
	const tokens: Record<string, string> = {};
	for (const token of [...COLOR_TOKENS, ...FONT_TOKENS]) {
		const name = `--dt-${token}`;
		const value = style.getPropertyValue(name).trim();
		const isOuter =
			value === outer?.style.getPropertyValue(name) && !element.style.getPropertyValue(name);
		if (value && !isOuter) tokens[token] = value;
	}
	const ancestors = selfAndAncestors(root).slice(1);
	const background = readBackground([element, ...ancestors], root);
	const pageBackground = tokens.bg ? readBackground(ancestors, root) : background;
	// Some design systems set their font on each kind of text, and none on the body.
	const paragraph =
		DEFAULT_FONT.test(style.fontFamily) && root.ownerDocument.querySelector('p:not(.dt-root *)');
	return {
		tokens,
		background,
		colorScheme: style.colorScheme,
		text: finalColor(element, 'color'),
		sans: (paragraph ? getComputedStyle(paragraph) : style).fontFamily,
		mono: style.getPropertyValue('--font-mono') || style.getPropertyValue('--bs-font-monospace'),
		accent: tokens.accent ? undefined : findBrand(root, pageBackground)
	};
}
