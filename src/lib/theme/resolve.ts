import { alphaOf, contrast, isDark, toHex, WHITE, withContrast, type Rgb } from './color.js';
import { needsElement, readColorAt } from './page.js';
import type { PageStyle } from './probe.js';
import { readsAllColors } from './read-color.js';
import { COLOR_TOKENS, DEFAULT_DARK, deriveColors, FONT_TOKENS } from './tokens.js';
import type { Colors, GivenColors } from './tokens.js';

/** Fixes parts of the `auto` theme instead of taking them from the page. */
export interface AutoThemeOptions {
	/** Light or dark, whatever the page is. */
	mode?: 'auto' | 'light' | 'dark';
	/** Any CSS colour. */
	accent?: string;
	/** A CSS font stack. */
	font?: string;
}

/** A theme with every token worked out for one element. */
export interface ResolvedTheme extends Colors {
	/** The value of each custom property. */
	readonly properties: ReadonlyMap<string, string>;
	/** The page's style, for the watcher to compare with. */
	page: PageStyle;
	/** The colours resolved so far that depend on the page, such as `var(--x)`, for the same purpose. */
	readonly pageColors: Map<string, Rgb | undefined>;
	/** Resolves any CSS colour on the element. */
	readColor(color: string): Rgb | undefined;
}

/** Derives every token that the page's style leaves unset; `warn` is told of unusable colours. */
export function resolveTheme(
	root: HTMLElement,
	page: PageStyle,
	options: AutoThemeOptions | false,
	warn: (role: string, value: string) => void
): ResolvedTheme {
	const { mode, accent, font } = options || {};
	const pageColors = new Map<string, Rgb | undefined>();
	function readColor(text: string): Rgb | undefined {
		const color = readColorAt(root, text);
		if (needsElement(text)) pageColors.set(text, color);
		return color;
	}

	const given: GivenColors = {};
	const fixedAccent = accent && readColor(accent);
	if (fixedAccent && alphaOf(fixedAccent) > 0) given.accent = fixedAccent;
	else if (accent && readsAllColors()) warn('autoTheme.accent', accent);
	// These are written back as they were given, so that a wide-gamut colour is not clipped to sRGB.
	const unchanged: [string, string][] = [];
	for (const token of COLOR_TOKENS) {
		const value = page.tokens[token];
		if (!value) continue;
		const color = readColorAt(root, value);
		if (color) given[token] = color;
		if (!color && readsAllColors()) warn(`--dt-${token}`, value);
		else if (!color || !needsElement(value)) unchanged.push([`--dt-${token}`, value]);
	}

	// The page shows through a transparent background, so only one that we paint can be adjusted.
	const background = options && !given.bg ? backgroundFor(page, mode) : page.background;
	const seeds = {
		...page,
		background,
		sans: font || page.sans,
		accent: options ? page.accent : undefined
	};
	const colors = deriveColors(seeds, given);
	const inHex = (prefix: string, group: Record<string, Rgb>): [string, string][] =>
		Object.entries(group).map(([name, color]) => [prefix + name, toHex(color)]);
	const properties = new Map([
		...inHex('--dt-', colors.tokens),
		...inHex('--_', colors.internal),
		...unchanged
	]);
	if (!options && !given.bg) properties.set('--dt-bg', 'transparent');
	for (const token of FONT_TOKENS) {
		const stack = page.tokens[token] || seeds[token];
		if (stack) properties.set(`--dt-${token}`, stack);
	}
	return { ...colors, properties, page, pageColors, readColor };
}

function backgroundFor({ background, text }: PageStyle, mode: AutoThemeOptions['mode']): Rgb {
	// White text on a mid-tone would have to turn black to be readable, so darken the mid-tone instead.
	if (
		text &&
		!isDark(background) &&
		contrast(text, WHITE) < 1.5 &&
		contrast(text, background) > 2.5
	)
		background = withContrast(background, [WHITE], 12);
	if (isDark(background)) return mode === 'light' ? WHITE : background;
	return mode === 'dark' ? DEFAULT_DARK : background;
}
