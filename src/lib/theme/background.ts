import { alphaOf, over, WHITE, type Rgb } from './color.js';
import { contrast, isDark } from './contrast.js';
import { lineage, probeColor, settledColor } from './page.js';
import { readColor } from './read-color.js';
import { DEFAULT_DARK } from './tokens.js';

/** The media query for a system that prefers dark. */
export const PREFERS_DARK = '(prefers-color-scheme:dark)';

const PIXELS = /\b[1-9][\d.]*px/;

/** Lists the colours of a computed gradient. */
export function stopsOf(gradient: string): Rgb[] {
	const stops = gradient.match(/\b(rgba?|(ok)?l(ab|ch)|color)\([^)]*\)/g) ?? [];
	return stops.map(readColor).filter((stop) => stop !== undefined);
}

function canvasOf(element: Element): Rgb {
	const document = element.ownerDocument;
	const { colorScheme = '' } = getComputedStyle(document.documentElement);
	const scheme = /light|dark/.test(colorScheme)
		? colorScheme
		: (document.head?.querySelector<HTMLMetaElement>('meta[name=color-scheme]')?.content ?? '');
	const dark =
		scheme.includes('dark') &&
		(!scheme.includes('light') || globalThis.matchMedia?.(PREFERS_DARK).matches);
	// Each browser has a dark canvas of its own.
	return dark ? (probeColor(element, 'Canvas', 'dark') ?? DEFAULT_DARK) : WHITE;
}

function isOpaque(stops: Rgb[]): boolean {
	return !!stops[0] && stops.every((stop) => alphaOf(stop) === 1);
}

function paintEvenly(below: Rgb, stops: Rgb[]): Rgb {
	return stops.reduce((mean, stop, index) => over(over(stop, below), mean, 1 / (index + 1)), below);
}

/** Flattens all that is painted behind an element's content into one opaque colour; only `root` is written to. */
export function readBackground(start: Element, text: Rgb | undefined, root: Element): Rgb {
	const layers: Rgb[][] = [];
	let pictured = false;
	for (const element of lineage(start)) {
		const { backgroundImage, backgroundRepeat, backgroundSize, display } =
			getComputedStyle(element);
		if (display === 'contents') continue;
		const isPatch =
			PIXELS.test(backgroundSize) ||
			(backgroundRepeat === 'no-repeat' && /(^| )[1-4]?\d(\.\d+)?%/.test(backgroundSize));
		const own: Rgb[][] = [];
		for (const image of backgroundImage.split(/(?=url\(|gradient\()/)) {
			const stops = stopsOf(image);
			if (isPatch || image.startsWith('url')) pictured = true;
			else if (!PIXELS.test(image)) own.push(stops);
			// Measured in pixels, it leaves the rest to its last colour; a rule or a glow leaves it clear.
			else if (isOpaque(stops)) own.push(stops.slice(-1));
			else pictured = true;
		}
		const color = settledColor(element, 'backgroundColor');
		if (color) own.push([color]);
		layers.push(...own);
		if (own.some(isOpaque)) break;
	}
	const flat = layers.reduceRight(paintEvenly, layers.some(isOpaque) ? WHITE : canvasOf(root));
	// An image hides the colours beneath it, and then the text is the better witness.
	if (pictured && text && contrast(text, flat) < 2) return isDark(text) ? WHITE : DEFAULT_DARK;
	return flat;
}
