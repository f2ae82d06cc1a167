import { BLACK, clamp, fromOklch, isDark, over, toHex, toOklch, WHITE } from './color.js';
import { withContrast, type Rgb } from './color.js';

const COLOR_FUNCTION =
	/^(?:rgba?|hsla?|hwb|(?:ok)?l(?:ab|ch)|color(?:-mix)?|light-dark|var|calc|min|max|clamp|)\($/i;

/** True if text can be written as a CSS value without ending the declaration or loading a URL. */
export function isSafeColor(text: string): boolean {
	// The usual case skips the Unicode classes below, which are slow to compile.
	if (/^#?\w{1,32}$/.test(text)) return true;
	if (text.length > 256 || !/^[\p{L}\w\s#%.,()/*+-]+$/u.test(text) || text.includes('/*'))
		return false;
	let depth = 0;
	for (const piece of text.match(/[\p{L}\w-]*\(|\)/gu) ?? []) {
		if (piece === ')' ? --depth < 0 : !(++depth && COLOR_FUNCTION.test(piece))) return false;
	}
	return depth === 0;
}

/** Declares an event's edge, opaque tint and readable text for a colour on a background. */
export function paintOn(background: Rgb, color: Rgb, quiet: boolean): string {
	const dark = isDark(background);
	const base = over(color, background);
	const [, chroma, hue] = toOklch(base);
	const [backgroundLightness, backgroundChroma] = toOklch(background);
	// A fixed step from the background gives yellow and navy tints of the same weight.
	const lightness = dark ? Math.max(backgroundLightness, 0.18) + 0.13 : backgroundLightness - 0.065;
	const strong = fromOklch([lightness, Math.min(chroma * 0.36, dark ? 0.06 : 0.05), hue]);
	// On a deep, saturated page a pure tint looks muddy, so some of the page shows through.
	const share = dark ? 1 - clamp((backgroundChroma - 0.05) * 4, 0, 0.3) : 1;
	const tint = over(strong, background, quiet ? share * 0.55 : share);
	const fill = withContrast(tint, [dark ? WHITE : BLACK], 7);
	const inkLightness = dark ? (quiet ? 0.75 : 0.9) : quiet ? 0.52 : 0.38;
	const inkChroma = clamp(chroma, 0, quiet || dark ? 0.06 : 0.11);
	const ink = withContrast(fromOklch([inkLightness, inkChroma, hue]), [fill], quiet ? 4.8 : 6);
	const solid = withContrast(base, [background], 1.6);
	const edge = quiet ? over(solid, background, 0.5) : solid;
	return `--_edge:${toHex(edge)};--_fill:${toHex(fill)};--_ink:${toHex(ink)};`;
}

/** Approximates `paintOn` in CSS alone, for a safe colour that cannot be resolved yet. */
export function paintInCss(color: string, quiet: boolean): string {
	// The edge is mixed too, so that a variable that holds an image is invalid and loads nothing.
	const mix = (share: number, base: string): string =>
		`color-mix(in srgb,${color} ${share}%,var(--_${base}))`;
	const [edge, fill, ink] = quiet ? [50, 9, 15] : [100, 16, 28];
	return `--_edge:${mix(edge, 'solid')};--_fill:${mix(fill, 'solid')};--_ink:${mix(ink, 'text')};`;
}
