import fc from 'fast-check';
import { expect, test } from 'vitest';
import { contrast, toOklch, WHITE } from './color.js';
import { isSafeColor, paintOn } from './event-colors.js';
import { readColor } from './read-color.js';

const byte = fc.nat(255);
const rgb = fc.tuple(byte, byte, byte);
const partsOf = (css) =>
	/^--_edge:(#\w{6});--_fill:(#\w{6});--_ink:(#\w{6});$/.exec(css).slice(1).map(readColor);

test('ink is readable on an opaque fill for any colour and background, past or not', () => {
	fc.assert(
		fc.property(rgb, rgb, byte, fc.boolean(), (background, color, alpha, quiet) => {
			const [, fill, ink] = partsOf(paintOn(background, [...color, alpha / 255], quiet));
			expect(contrast(fill, ink)).toBeGreaterThanOrEqual(4.8);
		}),
		{ seed: 1, numRuns: 3000 }
	);
});

test('the edge is the colour, fill and ink keep its hue, and the past is quieter', () => {
	const color = [225, 29, 72, 1];
	const [edge, fill, ink] = partsOf(paintOn(WHITE, color, false));
	expect(edge).toEqual(color);
	for (const part of [fill, ink]) {
		expect(Math.abs(toOklch(part)[2] - toOklch(color)[2])).toBeLessThan(3);
	}
	const [, pastFill] = partsOf(paintOn(WHITE, color, true));
	expect(contrast(pastFill, WHITE)).toBeLessThan(contrast(fill, WHITE));
});

test.each([
	'teal',
	'oklch(70% 0.1 20 / 50%)',
	'hsl(var(--primary))',
	'var(--größe, red)',
	'color-mix(in srgb, var(--a, #fff) 20%, red)',
	'rgb(from red calc((r + 1) * 0.5) g b)'
])('%s may be written into CSS', (color) => expect(isSafeColor(color)).toBe(true));

test.each([
	'red;position:fixed',
	'red}',
	'URL(/a.png)',
	'u\\72l(/a.png)',
	'var(--a, image-set(a))',
	'red,red) red color(',
	'rgb(0 0 0',
	'red/*',
	'red !important',
	'"red'
])('%s may not', (color) => expect(isSafeColor(color)).toBe(false));
