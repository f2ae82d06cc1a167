import { fromOklch, nearestPassing, toLinear, toOklch, type Rgb } from './color.js';

/** WCAG AA for text, with room for a checker that rounds differently. */
export const READABLE = 4.55;

function luminance(color: Rgb): number {
	return 0.2126 * toLinear(color[0]) + 0.7152 * toLinear(color[1]) + 0.0722 * toLinear(color[2]);
}

function ratioOf(one: number, other: number): number {
	return (Math.max(one, other) + 0.05) / (Math.min(one, other) + 0.05);
}

/** Gives the WCAG contrast ratio of two opaque colours, from 1 to 21. */
export function contrast(one: Rgb, other: Rgb): number {
	return ratioOf(luminance(one), luminance(other));
}

/** Tells whether white reads better than black on a background. */
export function isDark(background: Rgb): boolean {
	const own = luminance(background);
	return ratioOf(own, 1) > ratioOf(own, 0);
}

/** Moves a colour's lightness, keeping its hue, just far enough to stand out on every background. */
export function withContrast(color: Rgb, backgrounds: readonly Rgb[], ratio: number): Rgb {
	const grounds = backgrounds.map(luminance);
	const passes = (candidate: Rgb): boolean => {
		const own = luminance(candidate);
		return grounds.every((ground) => ratioOf(own, ground) >= ratio);
	};
	if (passes(color)) return color;
	const [lightness, chroma, hue] = toOklch(color);
	const at = (value: number): Rgb => fromOklch([value, chroma, hue]);
	const extreme = isDark(backgrounds[0]) ? 1 : 0;
	return at(nearestPassing(lightness, extreme, (value) => passes(at(value))));
}
