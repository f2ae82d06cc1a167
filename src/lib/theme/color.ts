/** An sRGB colour: whole channels from 0 to 255, and an alpha from 0 to 1 (opaque when absent). */
export type Rgb = readonly [red: number, green: number, blue: number, alpha?: number];

/** An OKLCH colour: lightness from 0 to 1, chroma, and hue in degrees. */
type Oklch = readonly [lightness: number, chroma: number, hue: number];

/** Pure white. */
export const WHITE: Rgb = [255, 255, 255];
/** Pure black. */
export const BLACK: Rgb = [0, 0, 0];

const DEGREE = Math.PI / 180;

/** Limits a number to the range between two bounds. */
export function clamp(value: number, low: number, high: number): number {
	return Math.min(high, Math.max(low, value));
}

/** Returns a colour's opacity, from 0 to 1. */
export function alphaOf(color: Rgb): number {
	return color[3] ?? 1;
}

/** Converts an sRGB channel to linear light, from 0 to 1. */
function toLinear(channel: number): number {
	return channel <= 10 ? channel / 3294.6 : ((channel / 255 + 0.055) / 1.055) ** 2.4;
}

function toChannel(light: number): number {
	const encoded = light <= 0.0031308 ? light * 12.92 : 1.055 * light ** (1 / 2.4) - 0.055;
	return Math.round(clamp(encoded, 0, 1) * 255);
}

/** Converts sRGB to OKLCH, ignoring alpha. */
export function toOklch(color: Rgb): Oklch {
	const [red, green, blue] = [toLinear(color[0]), toLinear(color[1]), toLinear(color[2])];
	const l = Math.cbrt(0.412221 * red + 0.536333 * green + 0.051446 * blue);
	const m = Math.cbrt(0.211903 * red + 0.6807 * green + 0.107397 * blue);
	const s = Math.cbrt(0.088302 * red + 0.281719 * green + 0.629979 * blue);
	const a = 1.977998 * l - 2.428592 * m + 0.450594 * s;
	const b = 0.025904 * l + 0.782772 * m - 0.808676 * s;
	return [
		0.210454 * l + 0.793618 * m - 0.004072 * s,
		Math.hypot(a, b),
		(Math.atan2(b, a) / DEGREE + 360) % 360
	];
}

function oklchToLinear([lightness, chroma, hue]: Oklch): number[] {
	const a = chroma * Math.cos(hue * DEGREE);
	const b = chroma * Math.sin(hue * DEGREE);
	const l = (lightness + 0.396338 * a + 0.215804 * b) ** 3;
	const m = (lightness - 0.105561 * a - 0.063854 * b) ** 3;
	const s = (lightness - 0.089484 * a - 1.291486 * b) ** 3;
	return [
		4.076742 * l - 3.307712 * m + 0.23097 * s,
		-1.268438 * l + 2.609757 * m - 0.341319 * s,
		-0.004196 * l - 0.703419 * m + 1.707615 * s
	];
}

/** Finds by bisection the value nearest to `wanted` that passes, given that `safe` passes. */
function nearestPassing(wanted: number, safe: number, passes: (value: number) => boolean): number {
	if (passes(wanted)) return wanted;
	for (let step = 0; step < 10; step++) {
		const middle = (wanted + safe) / 2;
		if (passes(middle)) safe = middle;
		else wanted = middle;
	}
	return safe;
}

/** Converts OKLCH to sRGB, reducing the chroma of a colour that is out of gamut. */
export function fromOklch([lightness, chroma, hue]: Oklch): Rgb {
	if (lightness <= 0) return BLACK;
	if (lightness >= 1) return WHITE;
	const fitting = nearestPassing(chroma, 0, (value) =>
		oklchToLinear([lightness, value, hue]).every((light) => light > -1e-4 && light < 1.0001)
	);
	const [red, green, blue] = oklchToLinear([lightness, fitting, hue]).map(toChannel);
	return [red, green, blue];
}

/** Paints a colour on an opaque one, at its own alpha or the given one. */
export function over(top: Rgb, bottom: Rgb, alpha: number = alphaOf(top)): Rgb {
	const blend = (index: 0 | 1 | 2): number =>
		Math.round(top[index] * alpha + bottom[index] * (1 - alpha));
	return [blend(0), blend(1), blend(2)];
}

/** Writes a colour as `#rrggbb`, or `#rrggbbaa` when it is translucent. */
export function toHex([red, green, blue, alpha = 1]: Rgb): string {
	const bytes = alpha < 1 ? [red, green, blue, Math.round(alpha * 255)] : [red, green, blue];
	return `#${bytes.map((byte) => byte.toString(16).padStart(2, '0')).join('')}`;
}

function luminance(color: Rgb): number {
	return 0.2126 * toLinear(color[0]) + 0.7152 * toLinear(color[1]) + 0.0722 * toLinear(color[2]);
}

/** Gives the WCAG contrast ratio of two opaque colours, from 1 to 21. */
export function contrast(one: Rgb, other: Rgb): number {
	const ratio = (luminance(one) + 0.05) / (luminance(other) + 0.05);
	return Math.max(ratio, 1 / ratio);
}

/** True if white has more contrast than black on a background. */
export function isDark(background: Rgb): boolean {
	return contrast(background, WHITE) > contrast(background, BLACK);
}

/** Changes a colour's lightness just enough to reach a contrast ratio on every background. */
export function withContrast(color: Rgb, backgrounds: readonly Rgb[], ratio: number): Rgb {
	const passes = (one: Rgb): boolean => backgrounds.every((other) => contrast(one, other) >= ratio);
	if (passes(color)) return color;
	const [lightness, chroma, hue] = toOklch(color);
	const at = (value: number): Rgb => fromOklch([value, chroma, hue]);
	const extreme = isDark(backgrounds[0]) ? 1 : 0;
	return at(nearestPassing(lightness, extreme, (value) => passes(at(value))));
}
