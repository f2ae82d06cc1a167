import { alphaOf, contrast, isDark, over, WHITE, type Rgb } from './color.js';
import { finalColor, readColorAt } from './page.js';
import { readColor } from './read-color.js';
import { DEFAULT_DARK } from './tokens.js';

/** The media query for a system that prefers dark. */
export const PREFERS_DARK = '(prefers-color-scheme:dark)';

const PIXELS = /\b[1-9][\d.]*px/;

/** The colours of one background layer: one if it is plain, several for a gradient. */
type Layer = Rgb[];

/** Lists the colour stops of a computed gradient. */
export function stopsOf(gradient: string): Layer {
	const stops = gradient.match(/\b(rgba?|(ok)?l(ab|ch)|color)\([^)]*\)/g) ?? [];
	return stops.map(readColor).filter((stop) => stop !== undefined);
}

/**
 * Flattens the backgrounds of nested elements, innermost first, into one opaque colour.
 * Temporary elements are added only to `root`.
 */
export function readBackground(elements: Element[], root: Element): Rgb {
	const layers: (Layer | undefined)[] = [];
	const opaque = elements.find((element) => {
		layers.push(...layersOf(getComputedStyle(element), finalColor(element, 'backgroundColor')));
		return layers.some(isOpaque);
	});
	const background = flatten(layers, opaque ? WHITE : canvasColor(root));
	const text = elements[0] && finalColor(elements[0], 'color');
	if (!text || contrast(text, background) >= 2) return background;

	// The text would be unreadable on that colour, so something else probably lies in between.
	for (const element of elements) {
		for (const pseudo of ['::before', '::after']) {
			const style = getComputedStyle(element, pseudo);
			const backdrop = flatten(layersOf(style, readColor(style.backgroundColor)), background);
			if (/absolute|fixed/.test(style.position) && contrast(text, backdrop) > 3) return backdrop;
		}
	}
	// It may be an image, or a positioned sibling for which the text was given a colour of its own.
	const hasOwnColor =
		!opaque || getComputedStyle(opaque).color !== getComputedStyle(elements[0]).color;
	const isCovered = layers.includes(undefined) || (hasOwnColor && contrast(text, background) < 1.4);
	return !isCovered ? background : isDark(text) ? WHITE : DEFAULT_DARK;
}

/** An element's layers, topmost first; `undefined` stands for an image or a pattern. */
function layersOf(style: CSSStyleDeclaration, color: Rgb | undefined): (Layer | undefined)[] {
	const { backgroundImage, backgroundRepeat, backgroundSize, display } = style;
	if (display === 'contents') return [];
	const isPatch =
		PIXELS.test(backgroundSize) ||
		(backgroundRepeat === 'no-repeat' && /(^| )[1-4]?\d(\.\d+)?%/.test(backgroundSize));
	const images = backgroundImage.split(/(?=url\(|gradient\()/).map((image) => {
		if (isPatch || image.startsWith('url')) return;
		const stops = stopsOf(image);
		if (!PIXELS.test(image)) return stops;
		// A gradient that is measured in pixels ends early, and its last colour fills the rest.
		return isOpaque(stops) ? stops.slice(-1) : undefined;
	});
	return [...images, color ? [color] : []];
}

function isOpaque(layer: Layer = []): boolean {
	return layer.length > 0 && layer.every((stop) => alphaOf(stop) === 1);
}

/** Paints layers over a base colour, each gradient as the mean of its stops. */
function flatten(layers: (Layer | undefined)[], base: Rgb): Rgb {
	return layers.reduceRight<Rgb>(
		(below, stops = []) =>
			stops.reduce((mean, stop, index) => over(over(stop, below), mean, 1 / (index + 1)), below),
		base
	);
}

function canvasColor(root: Element): Rgb {
	const { documentElement, head } = root.ownerDocument;
	const { colorScheme = '' } = getComputedStyle(documentElement);
	const scheme = /light|dark/.test(colorScheme)
		? colorScheme
		: (head?.querySelector<HTMLMetaElement>('meta[name=color-scheme]')?.content ?? '');
	const dark =
		scheme.includes('dark') &&
		(!scheme.includes('light') ||
			documentElement.ownerDocument.defaultView?.matchMedia?.(PREFERS_DARK).matches);
	// Each browser has its own dark canvas colour.
	return dark ? (readColorAt(root, 'Canvas', 'dark') ?? DEFAULT_DARK) : WHITE;
}
