import { alphaOf, clamp, fromOklch, toHex, toOklch, type Rgb } from './color.js';
import { readColor, warnOfColor } from './read-color.js';

/** How many automatic colours there are before they repeat. */
export const PALETTE_SIZE = 15;

const GOLDEN_ANGLE = 137.50776;
const BLUE_HUE = 262;
const YELLOW_HUE = 95;

// Ordered so that neighbours are far apart in hue.
// prettier-ignore
const VIVID = [
	'#3b82f6', '#f97316', '#10b981', '#a855f7', '#f43f5e',
	'#06b6d4', '#eab308', '#6366f1', '#84cc16', '#ec4899',
	'#14b8a6', '#ef4444', '#0ea5e9', '#d946ef', '#22c55e'
];

/** Spreads hex colours by the golden angle from an accent, at a lightness that suits the mode. */
export function spreadHues(accent: Rgb, count: number, dark: boolean): string[] {
	const [, accentChroma, accentHue] = toOklch(accent);
	// The hue of a grey is rounding noise.
	const firstHue = accentChroma < 0.02 ? BLUE_HUE : accentHue;
	const chroma = clamp(accentChroma, 0.12, 0.17);
	return Array.from({ length: count }, (_, index) => {
		const hue = (firstHue + index * GOLDEN_ANGLE) % 360;
		// Yellow turns to mud at the lightness that suits blue.
		const lift = 0.14 * Math.max(0, 1 - Math.abs(hue - YELLOW_HUE) / 60);
		// Hues 5, 8 and 13 places apart are close, so each run of five has its own lightness.
		const shade = [0, 0.07, -0.08][Math.floor(index / 5) % 3];
		return toHex(fromOklch([(dark ? 0.68 : 0.62) + lift + shade, chroma, hue]));
	});
}

/** Returns hex colours spread by the golden angle from the accent, or a fixed vivid 15 without one. */
export function generatePalette(accent?: string, count: number = PALETTE_SIZE): string[] {
	if (!Number.isInteger(count) || count < 0 || count > 10_000) {
		throw new RangeError(`generatePalette: count ${count} is not a whole number from 0 to 10000`);
	}
	if (accent) {
		const color = readColor(String(accent));
		if (color && alphaOf(color) > 0) return spreadHues(color, count, false);
		warnOfColor('the accent', accent);
	}
	return Array.from({ length: count }, (_, index) => VIVID[index % VIVID.length]);
}
