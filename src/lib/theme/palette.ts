import { alphaOf, clamp, fromOklch, toHex, toOklch, type Rgb } from './color.js';
import { readColor, warnOfColor } from './read-color.js';

const GOLDEN_ANGLE = 137.50776;
const BLUE_HUE = 262;
const YELLOW_HUE = 95;
/** OKLCH lightness. */
const SHADES = [0.62, 0.69, 0.54];

// Ordered so that neighbours are far apart in hue.
// prettier-ignore
const VIVID = [
	'#3b82f6', '#f97316', '#10b981', '#a855f7', '#f43f5e',
	'#06b6d4', '#eab308', '#6366f1', '#84cc16', '#ec4899',
	'#14b8a6', '#ef4444', '#0ea5e9', '#d946ef', '#22c55e'
];

/**
 * Returns a colour that depends only on a key and the theme, never on which other keys were seen.
 * Keys that differ in their last letter, such as "Room 1" and "Room 2", are far apart in hue.
 */
export function colorForKey(key: string, accent: Rgb, dark: boolean): string {
	let hash = 0;
	for (let at = 0; at < key.length; at++) hash = (hash * 65_599 + key.charCodeAt(at)) % 1_000_003;
	return rotateHue(accent, hash * GOLDEN_ANGLE, SHADES[hash % 3] + (dark ? 0.06 : 0));
}

function rotateHue(accent: Rgb, degrees: number, lightness: number): string {
	const [, chroma, accentHue] = toOklch(accent);
	// The hue of a grey is only rounding noise.
	const hue = ((chroma < 0.02 ? BLUE_HUE : accentHue) + degrees) % 360;
	// Yellow looks muddy at the lightness that suits blue.
	const lift = 0.14 * Math.max(0, 1 - Math.abs(hue - YELLOW_HUE) / 60);
	return toHex(fromOklch([lightness + lift, clamp(chroma, 0.12, 0.17), hue]));
}

/** Returns hex colours spread by the golden angle from the accent, or a fixed vivid 15 without one. */
export function generatePalette(accent?: string, count: number = VIVID.length): string[] {
	if (!Number.isInteger(count) || count < 0 || count > 10_000) {
		throw new RangeError(`generatePalette: count ${count} is not a whole number from 0 to 10000`);
	}
	if (accent) {
		const color = readColor(String(accent));
		if (color && alphaOf(color) > 0) {
			// Hues that are 5, 8 or 13 steps apart are close, so each run of five has its own lightness.
			return Array.from({ length: count }, (_, index) =>
				rotateHue(color, index * GOLDEN_ANGLE, SHADES[Math.floor(index / 5) % 3])
			);
		}
		warnOfColor('the accent', accent);
	}
	return Array.from({ length: count }, (_, index) => VIVID[index % VIVID.length]);
}
