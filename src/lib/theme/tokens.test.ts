import fc from 'fast-check';
import { expect, test } from 'vitest';
import { BLACK, contrast, toOklch, WHITE } from './color.js';
import { deriveColors } from './tokens.js';

const byte = fc.nat(255);
const rgb = fc.tuple(byte, byte, byte);
const maybe = fc.option(rgb, { nil: undefined });

test('contrast agrees with the known WCAG ratios', () => {
	expect(contrast(BLACK, WHITE)).toBeCloseTo(21);
	expect(contrast(WHITE, [118, 118, 118])).toBeCloseTo(4.54);
});

test('every text colour reaches 4.5:1 on every fill, whatever the seeds', () => {
	fc.assert(
		fc.property(rgb, maybe, maybe, (background, text, accent) => {
			const { tokens, internal } = deriveColors({ background, text, accent });
			const all = { ...tokens, ...internal };
			const ratios = ['text', 'text-2', 'text-3', 'accent-text', 'danger-text'].flatMap((ink) =>
				['bg', 'surface', 'today-bg', 'accent-dim'].map((fill) => contrast(all[ink], all[fill]))
			);
			expect(Math.min(...ratios, contrast(all['btn-text'], all.accent))).toBeGreaterThanOrEqual(
				4.5
			);
		}),
		{ seed: 1, numRuns: 3000, examples: [[[117, 117, 117], WHITE, BLACK]] }
	);
});

test.each([
	[[59, 130, 246], WHITE],
	[[39, 128, 227], WHITE],
	[
		[14, 165, 233],
		[18, 18, 18]
	]
])('built-in parts have white text on a deeper shade of the accent %j', (accent, background) => {
	const { tokens, internal } = deriveColors({ background, accent });
	expect(internal['btn-text']).toEqual(WHITE);
	expect(contrast(WHITE, internal.accent)).toBeCloseTo(4.6, 0);
	expect(Math.abs(toOklch(internal.accent)[2] - toOklch(accent)[2])).toBeLessThan(2);
	// The public pair is for the user's own markup, and keeps the brand colour.
	expect(tokens.accent).toEqual(accent);
	expect(contrast(tokens['btn-text'], accent)).toBeGreaterThanOrEqual(4.5);
});

test('a pale accent, or one with a given text colour, is not deepened', () => {
	const seeds = { background: WHITE, accent: [250, 204, 21] };
	expect(deriveColors(seeds).internal).not.toHaveProperty('accent');
	const given = { accent: [59, 130, 246], 'btn-text': BLACK };
	expect(deriveColors(seeds, given).internal).not.toHaveProperty('accent');
});

test('readable page text is kept, and a pale accent is darkened in its own hue', () => {
	const accent = [250, 204, 21];
	const { tokens, internal } = deriveColors({ background: WHITE, text: [33, 37, 41], accent });
	expect(tokens).toMatchObject({ text: [33, 37, 41], accent });
	expect(Math.abs(toOklch(internal['accent-text'])[2] - toOklch(accent)[2])).toBeLessThan(2);
});

test('a given background decides the mode and the text, and given tokens stay', () => {
	const given = { bg: [10, 10, 30], border: [1, 2, 3] };
	const { tokens, dark } = deriveColors({ background: WHITE, text: BLACK }, given);
	expect(dark).toBe(true);
	expect(tokens).toMatchObject(given);
	expect(contrast(tokens.text, given.bg)).toBeGreaterThan(12);
});
