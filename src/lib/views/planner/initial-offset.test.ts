import fc from 'fast-check';
import { expect, test } from 'vitest';
import { evenScale } from '../../layout/time-scale.js';
import { initialOffset } from './initial-offset.js';

const between = (min, max) => fc.integer({ min, max });

test('the opening is in sight, and no hour label lies across the top edge', () => {
	fc.assert(
		fc.property(
			between(0, 1380),
			between(24, 240),
			between(150, 900),
			fc.boolean(),
			(minute, hour, room, isNow) => {
				const scale = evenScale(0, 1440, hour);
				const top = initialOffset({ minute, isNow }, scale, room);
				expect(scale.offsetOf(minute)).toBeGreaterThanOrEqual(top);
				expect(scale.offsetOf(minute)).toBeLessThanOrEqual(top + room);
				if (top > 0) expect(Math.min(top % hour, hour - (top % hour))).toBeGreaterThan(7);
			}
		),
		{ seed: 1, numRuns: 300 }
	);
});
