import { alphaOf, BLACK, fromOklch, over, toOklch, WHITE, type Rgb } from './color.js';
import { contrast, isDark, READABLE, withContrast } from './contrast.js';

/** The public colour tokens, each without its `--dt-`. */
// prettier-ignore
export const COLOR_TOKENS = [
	'stage-bg', 'bg', 'surface', 'border', 'border-day', 'text', 'text-2', 'text-3',
	'accent', 'accent-dim', 'glow', 'today-bg', 'btn-text', 'scrollbar', 'success', 'danger',
	'hm-empty', 'hm-low', 'hm-mid', 'hm-high', 'hm-max'
] as const;

/** The name of a public colour token. */
export type ColorToken = (typeof COLOR_TOKENS)[number];

/** The tokens that the user has set. */
export type GivenColors = Partial<Record<ColorToken, Rgb>>;

/** What a page tells about its look; all tokens that are not given follow from it. */
export interface Seeds {
	/** Opaque, as painted behind the calendar's content. */
	readonly background: Rgb;
	readonly text?: Rgb;
	readonly accent?: Rgb;
	readonly sans?: string;
	readonly serif?: string;
	readonly mono?: string;
}

/** Every colour of a theme: the public tokens, and those that only components see. */
export interface Colors {
	readonly tokens: Record<ColorToken, Rgb>;
	readonly internal: Record<'solid' | 'accent-text' | 'danger-text', Rgb>;
	readonly dark: boolean;
}

/** The accent of a page that shows none. */
export const DEFAULT_ACCENT: Rgb = [37, 99, 235];

/** The background of a dark calendar on a page that offers none. */
export const DEFAULT_DARK: Rgb = [18, 18, 18];

/** Makes a text colour for a background, with a trace of the hue of `source`. */
function inkFor(background: Rgb, source: Rgb = background): Rgb {
	const [, chroma, hue] = toOklch(source);
	const dark = isDark(background);
	return fromOklch([dark ? 0.94 : 0.25, Math.min(chroma * (dark ? 0.7 : 1.8), 0.04), hue]);
}

/** Keeps a brand colour from vanishing; a grey has only its lightness to stand out by. */
function visibleOn(background: Rgb, brand: Rgb): Rgb {
	const flat = over(brand, background);
	return withContrast(flat, [background], toOklch(flat)[1] < 0.03 ? 3 : 1.25);
}

/** Derives every colour that is not given, so that each text colour is readable on each fill. */
export function deriveColors(seeds: Seeds, given: GivenColors = {}): Colors {
	const ownBackground = given.bg && alphaOf(given.bg) === 1 ? given.bg : undefined;
	const solid = ownBackground ?? seeds.background;
	const dark = isDark(solid);
	const flat = (color: Rgb): Rgb => over(color, solid);

	// The page's text is no guide on another background, or when it was made for the other mode.
	const pageText = !ownBackground && seeds.text ? flat(seeds.text) : undefined;
	const suits = pageText && isDark(pageText) !== dark && contrast(pageText, solid) > 2;
	const ink = flat(given.text ?? (suits ? pageText : inkFor(solid, pageText)));
	const accent = given.accent
		? flat(given.accent)
		: visibleOn(solid, seeds.accent ?? DEFAULT_ACCENT);
	const danger = given.danger ?? (dark ? [248, 113, 113] : [220, 38, 38]);

	// On a mid-tone no text has contrast to spare, so a fill there must not move toward the text.
	const extreme = dark ? WHITE : BLACK;
	const room = Math.min(6, contrast(extreme, solid));
	const fill = (color: Rgb, share: number): Rgb =>
		withContrast(over(color, solid, share), [extreme], room);
	const fills = {
		surface: given.surface ?? fill(ink, dark ? 0.07 : 0.05),
		'today-bg': given['today-bg'] ?? fill(accent, dark ? 0.05 : 0.03),
		'accent-dim': given['accent-dim'] ?? fill(accent, dark ? 0.22 : 0.12)
	};
	const grounds = [solid, ...Object.values(fills).map(flat)];
	const readable = (color: Rgb): Rgb => withContrast(color, grounds, READABLE);
	const text = readable(ink);
	const wash = (color: Rgb, share: number): Rgb => over(color, solid, share);
	// Lines are translucent so that they show on today's column and on hatching alike.
	const veil = ([red, green, blue]: Rgb, alpha: number): Rgb => [red, green, blue, alpha];
	const onAccent =
		contrast(WHITE, accent) >= 4.5 ? WHITE : withContrast(inkFor(accent), [accent], READABLE);

	return {
		dark,
		tokens: {
			'stage-bg': solid,
			bg: solid,
			...fills,
			border: veil(text, 0.07),
			'border-day': veil(text, 0.13),
			text,
			'text-2': readable(wash(text, 0.76)),
			'text-3': readable(wash(text, 0.56)),
			accent,
			glow: veil(accent, 0.3),
			'btn-text': onAccent,
			scrollbar: veil(text, 0.22),
			success: readable(dark ? [74, 222, 128] : [22, 163, 74]),
			danger,
			'hm-empty': wash(text, 0.05),
			'hm-low': wash(accent, 0.25),
			'hm-mid': wash(accent, 0.5),
			'hm-high': wash(accent, 0.75),
			'hm-max': accent,
			...given
		},
		internal: { solid, 'accent-text': readable(accent), 'danger-text': readable(flat(danger)) }
	};
}
