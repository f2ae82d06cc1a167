import { alphaOf, BLACK, contrast, fromOklch, isDark, over, toOklch, WHITE } from './color.js';
import { withContrast, type Rgb } from './color.js';

/** WCAG AA for text, with room for a checker that rounds differently. */
const READABLE = 4.55;

/** The public colour tokens, each without its `--dt-`. */
// prettier-ignore
export const COLOR_TOKENS = [
	'stage-bg', 'bg', 'surface', 'border', 'border-day', 'text', 'text-2', 'text-3',
	'accent', 'accent-dim', 'glow', 'today-bg', 'btn-text', 'scrollbar', 'success', 'danger',
	'hm-empty', 'hm-low', 'hm-mid', 'hm-high', 'hm-max'
] as const;

/** The public font tokens. */
export const FONT_TOKENS = ['sans', 'serif', 'mono'] as const;

type ColorToken = (typeof COLOR_TOKENS)[number];

/** The tokens that the user has set. */
export type GivenColors = Partial<Record<ColorToken, Rgb>>;

/** The colours and fonts from which all unset tokens are derived. */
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
	readonly internal: Record<string, Rgb>;
	readonly dark: boolean;
}

/** The accent of a page with no brand colour. */
export const DEFAULT_ACCENT: Rgb = [37, 99, 235];

/** The dark background that is used where the page has none. */
export const DEFAULT_DARK: Rgb = [18, 18, 18];

/** Makes a text colour for a background, with a trace of the hue of `source`. */
function textColorFor(background: Rgb, source: Rgb = background): Rgb {
	const [, chroma, hue] = toOklch(source);
	const dark = isDark(background);
	return fromOklch([dark ? 0.94 : 0.25, Math.min(chroma * (dark ? 0.7 : 1.8), 0.04), hue]);
}

/** Adjusts a brand colour until it is visible. A grey has no hue, so it needs more contrast. */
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

	// The page's text colour is used only on the page's background, and only if it is legible there.
	const pageText = !ownBackground && seeds.text ? flat(seeds.text) : undefined;
	const isLegible = pageText && isDark(pageText) !== dark && contrast(pageText, solid) > 2;
	const ink = flat(given.text ?? (isLegible ? pageText : textColorFor(solid, pageText)));
	const accent = given.accent
		? flat(given.accent)
		: visibleOn(solid, seeds.accent ?? DEFAULT_ACCENT);
	const danger = given.danger ?? (dark ? [248, 113, 113] : [220, 38, 38]);

	// Text on a mid-tone has no contrast to spare, so fills there must not move toward its colour.
	const extreme = dark ? WHITE : BLACK;
	const fillContrast = Math.min(6, contrast(extreme, solid));
	const fill = (color: Rgb, share: number): Rgb =>
		withContrast(over(color, solid, share), [extreme], fillContrast);
	const fills = {
		surface: given.surface ?? fill(ink, dark ? 0.07 : 0.05),
		'today-bg': given['today-bg'] ?? fill(accent, dark ? 0.05 : 0.03),
		'accent-dim': given['accent-dim'] ?? fill(accent, dark ? 0.22 : 0.12)
	};
	const backgrounds = [solid, ...Object.values(fills).map(flat)];
	const readable = (color: Rgb): Rgb => withContrast(color, backgrounds, READABLE);
	const text = readable(ink);
	const tint = (color: Rgb, share: number): Rgb => over(color, solid, share);
	// Lines are translucent so that they show on today's column and on hatching alike.
	const withAlpha = ([red, green, blue]: Rgb, alpha: number): Rgb => [red, green, blue, alpha];
	const onAccent =
		contrast(WHITE, accent) >= 4.5 ? WHITE : withContrast(textColorFor(accent), [accent], READABLE);

	// Dark text looks wrong on a mid-tone accent, so built-in parts use white on a deeper shade of it.
	const deepAccent = withContrast(accent, [WHITE], READABLE);
	const useDeepAccent =
		onAccent !== WHITE &&
		!given['btn-text'] &&
		contrast(WHITE, accent) > 2.5 &&
		contrast(deepAccent, solid) > 1.5;

	return {
		dark,
		tokens: {
			'stage-bg': solid,
			bg: solid,
			...fills,
			border: withAlpha(text, 0.07),
			'border-day': withAlpha(text, 0.13),
			text,
			'text-2': readable(tint(text, 0.76)),
			'text-3': readable(tint(text, 0.56)),
			accent,
			glow: withAlpha(accent, 0.3),
			'btn-text': onAccent,
			scrollbar: withAlpha(text, 0.22),
			success: readable(dark ? [74, 222, 128] : [22, 163, 74]),
			danger,
			'hm-empty': tint(text, 0.05),
			'hm-low': tint(accent, 0.25),
			'hm-mid': tint(accent, 0.5),
			'hm-high': tint(accent, 0.75),
			'hm-max': accent,
			...given
		},
		internal: {
			solid,
			'accent-text': readable(accent),
			'danger-text': readable(flat(danger)),
			...(useDeepAccent && { accent: deepAccent, 'btn-text': WHITE })
		}
	};
}
