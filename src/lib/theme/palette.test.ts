import fc from 'fast-check';
import { afterEach, expect, test, vi } from 'vitest';
import { fromOklch, toHex, toOklch } from './color.js';
import { colorForKey, generatePalette } from './palette.js';
import { readColor } from './read-color.js';

const byte = fc.nat(255);
const rgb = fc.tuple(byte, byte, byte);
const hueOf = (hex) => toOklch(readColor(hex))[2];

afterEach(() => vi.restoreAllMocks());

test('OKLCH agrees with the known value of red, and converts back', () => {
	expect(toOklch([255, 0, 0])).toEqual([0.628, 0.2577, 29.234].map((n) => expect.closeTo(n, 3)));
	expect(fromOklch(toOklch([37, 99, 235]))).toEqual([37, 99, 235]);
});

test('with no accent there are 15 different colours, which repeat', () => {
	expect(new Set(generatePalette()).size).toBe(15);
	expect(generatePalette(undefined, 17).slice(15)).toEqual(generatePalette('', 2));
});

test('hues start at the accent and step by the golden angle', () => {
	generatePalette('#e11d48').forEach((color, index) => {
		const turn = (hueOf(color) - hueOf('#e11d48') - index * 137.508) % 360;
		expect(Math.min(Math.abs(turn), 360 - Math.abs(turn))).toBeLessThan(2);
	});
});

test('any accent, grey too, gives 15 different hex colours', () => {
	fc.assert(
		fc.property(rgb, (accent) => {
			const palette = generatePalette(toHex(accent));
			expect(new Set(palette).size).toBe(15);
			expect(palette.join('')).toMatch(/^(#[\da-f]{6}){15}$/);
		}),
		{ seed: 1, examples: [[[0, 0, 0]], [[255, 255, 255]]] }
	);
});

test.each(['#F03', ' #ff0033ff ', 'rgb(255, 0, 51)', 'RGBA(255 0 51 / 50%)', 'rgb(100% 0% 20%)'])(
	'%s is the same accent as #ff0033',
	(accent) => expect(generatePalette(accent)).toEqual(generatePalette('#ff0033'))
);

test.each(['#12', 'rgb(1, 2)', 'rgb(. . .)', 'transparent'])(
	'%s falls back and warns',
	(accent) => {
		const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
		expect(generatePalette(accent)).toEqual(generatePalette());
		expect(warn).toHaveBeenCalledExactlyOnceWith(expect.stringContaining(accent));
	}
);

test.each([-1, 1.5, NaN, 1e9])('a count of %d is refused', (count) => {
	expect(() => generatePalette('#f00', count)).toThrow(`count ${count}`);
});

test('two keys rarely get colours that look the same, and numbered keys never do', () => {
	const labOf = (key) => {
		const [lightness, chroma, hue] = toOklch(readColor(colorForKey(key, [37, 99, 235], false)));
		const angle = (hue * Math.PI) / 180;
		return [lightness, chroma * Math.cos(angle), chroma * Math.sin(angle)];
	};
	/** The OKLab distance of each pair; about 0.02 is the least that the eye notices. */
	const distances = (keys) =>
		keys
			.map(labOf)
			.flatMap((one, index, all) =>
				all.slice(0, index).map((other) => Math.hypot(...one.map((n, axis) => n - other[axis])))
			);
	const words = fc.sample(fc.stringMatching(/^[A-Z][a-z]{3,9}$/), { seed: 1, numRuns: 300 });
	const pairs = distances([...new Set(words)]);
	expect(pairs.filter((distance) => distance < 0.02).length / pairs.length).toBeLessThan(0.025);
	const rooms = Array.from({ length: 9 }, (_, index) => `Room ${index + 1}`);
	expect(Math.min(...distances(rooms))).toBeGreaterThan(0.05);
});
