import fc from 'fast-check';
import { expect, test } from 'vitest';
import { elasticScale } from './time-scale.js';

test('an elastic scale never runs backwards, and finds again each minute that it placed', () => {
	const hours = fc.uniqueArray(fc.integer({ min: 0, max: 23 }));
	const minute = fc.integer({ min: 0, max: 1440 });
	fc.assert(
		fc.property(hours, minute, minute, minute, (squeezed, a, b, c) => {
			const [from, inside, to] = [a, b, c].sort((x, y) => x - y);
			const scale = elasticScale(from, to, 56, squeezed);
			expect([scale.offsetOf(from - 5), scale.offsetOf(to + 5)]).toEqual([0, scale.length]);
			expect(scale.offsetOf(inside + 1)).toBeGreaterThanOrEqual(scale.offsetOf(inside));
			expect(Math.abs(scale.minuteAt(scale.offsetOf(inside)) - inside)).toBeLessThan(0.1);
		}),
		{ seed: 7, numRuns: 300 }
	);
});
