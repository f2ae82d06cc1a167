import { readBackground } from './background.js';
import { brandInControls } from './brand-controls.js';
import { brandInVariables } from './brand-variables.js';
import type { Rgb } from './color.js';
import { isDark } from './contrast.js';
import { settledColor } from './page.js';
import type { Seeds } from './tokens.js';

// What browsers report where a page names no font.
const DEFAULT_FONT = /^("?Times[^,]*|serif|-webkit-standard)$/;

/** Reads the background, text colour and fonts that an element has from the page around it, writing only to `root`. */
export function probeSurface(element: Element, root: Element = element): Seeds {
	const style = getComputedStyle(element);
	const text = settledColor(element, 'color');
	// Some design systems set their font on each kind of text, and none on the body.
	const paragraph = DEFAULT_FONT.test(style.fontFamily) && document.querySelector('p');
	return {
		background: readBackground(element, text, root),
		text,
		sans: getComputedStyle(paragraph || element).fontFamily,
		mono: style.getPropertyValue('--font-mono') || style.getPropertyValue('--bs-font-monospace')
	};
}

/** Finds the page's brand colour as it shows at `root`, on a background. */
export function probeBrand(root: Element, background: Rgb): Rgb | undefined {
	// The root's own scheme is that of its last reading, so `light-dark()` goes by the page's.
	const scheme = isDark(background) ? 'dark' : 'light';
	return brandInVariables(root, background, scheme) ?? brandInControls(root, background);
}
