import { expect, test } from 'vitest';
import { shadeByLoad } from './load-shades.js';

test('a quiet year is pale, and a free day has no shade', () => {
	const counts = [0, 1, 2];
	expect(counts.map(shadeByLoad(counts))).toEqual([undefined, 'low', 'low']);
});

test('one crowded day leaves the others told apart', () => {
	const counts = [2, 8, 10, 14, 900];
	expect(counts.map(shadeByLoad(counts))).toEqual(['low', 'mid', 'mid', 'high', 'max']);
});
