import { alphaOf, toHex, WHITE, type Rgb } from './color.js';
import { contrast, isDark, withContrast } from './contrast.js';
import { writeDeclarations, type Declarations } from './declarations.js';
import { needsElement, readColorAt } from './page.js';
import { readsAllColors } from './read-color.js';
import { COLOR_TOKENS, DEFAULT_DARK, deriveColors } from './tokens.js';
import type { Colors, GivenColors, Seeds } from './tokens.js';

/** Pins parts of the `auto` theme instead of taking them from the page. */
export interface AutoThemeOptions {
	/** Light or dark, whatever the page is. */
	mode?: 'auto' | 'light' | 'dark';
	/** Any CSS colour. */
	accent?: string;
	/** A CSS font stack. */
	font?: string;
}

/** A theme as resolved on one element. */
export interface Reading extends Colors {
	readonly root: HTMLElement;
	/** Every token's value by its property name. */
	readonly values: Declarations;
	/** Every token, as declarations. */
	readonly css: string;
	/** The event colours that depend on the page, each with what it resolved to. */
	readonly borrowed: Map<string, string>;
}

/** What a reading starts from, apart from the tokens that the element has. */
export interface ReadingInput {
	readonly seeds: Seeds;
	readonly pins: AutoThemeOptions | false;
	readonly declared: Declarations;
	readonly reject: (role: string, value: string) => void;
}

function pinnedAccent(root: HTMLElement, { pins, reject }: ReadingInput): GivenColors {
	const { accent } = pins || {};
	const color = accent && readColorAt(root, accent);
	if (color && alphaOf(color) > 0) return { accent: color };
	if (accent && readsAllColors()) reject('autoTheme.accent', accent);
	return {};
}

/** Deepens a mid-tone under light text, which could otherwise be made readable only by turning black. */
function panelFor({ background, text }: Seeds): Rgb {
	const lightOnMid =
		text && !isDark(background) && contrast(text, WHITE) < 1.5 && contrast(text, background) > 2.5;
	return lightOnMid ? withContrast(background, [WHITE], 12) : background;
}

function pinSeeds({ seeds, pins }: ReadingInput): Seeds {
	const { mode = 'auto', font } = pins || {};
	const background = pins ? panelFor(seeds) : seeds.background;
	const flipped = mode === (isDark(background) ? 'light' : 'dark');
	const pinned = mode === 'dark' ? DEFAULT_DARK : WHITE;
	return {
		...seeds,
		background: flipped ? pinned : background,
		sans: font || seeds.sans
	};
}

function tokenReader(root: HTMLElement, declared: Declarations): (name: string) => string {
	const computed = getComputedStyle(root);
	// What an enclosing calendar derived belongs to its theme, and would clash with another.
	const outer = declared.size ? root.parentElement?.closest<HTMLElement>('[data-scheme]') : null;
	return (name) => {
		const value = computed.getPropertyValue(name).trim();
		const leaked = !root.style.getPropertyValue(name) && outer?.style.getPropertyValue(name);
		return leaked === value ? '' : value;
	};
}

/** Resolves every token on an element that carries none of an earlier reading's results. */
export function takeReading(root: HTMLElement, input: ReadingInput): Reading {
	const tokenOf = tokenReader(root, input.declared);
	const given = pinnedAccent(root, input);
	const verbatim: [string, string][] = [];
	for (const token of COLOR_TOKENS) {
		const name = `--dt-${token}`;
		const value = tokenOf(name);
		if (!value) continue;
		const color = readColorAt(root, value);
		if (color) given[token] = color;
		if (!color && readsAllColors()) input.reject(name, value);
		else if (!color || !needsElement(value)) verbatim.push([name, value]);
	}
	// Under a see-through background the page shows, so no pinned mode can change what is there.
	const pinned = pinSeeds(input);
	const seeds = given.bg ? { ...pinned, background: input.seeds.background } : pinned;
	const colors = deriveColors(seeds, given);

	const named = (prefix: string, group: Record<string, Rgb>): [string, string][] =>
		Object.entries(group).map(([name, color]) => [prefix + name, toHex(color)]);
	const values = new Map([
		...named('--dt-', colors.tokens),
		...named('--_', colors.internal),
		...verbatim
	]);
	if (input.pins === false && !given.bg) values.set('--dt-bg', 'transparent');
	for (const font of ['sans', 'serif', 'mono'] as const) {
		const stack = tokenOf(`--dt-${font}`) || seeds[font];
		if (stack) values.set(`--dt-${font}`, stack);
	}
	return { ...colors, root, values, borrowed: new Map(), css: writeDeclarations(values) };
}
