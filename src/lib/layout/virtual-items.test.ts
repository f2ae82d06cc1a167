import fc from 'fast-check';
import { expect, test } from 'vitest';
import { itemAt, stackItems } from './virtual-items.js';

test('an offset finds the nearest band, also where some are left out', () => {
	const items = fc.array(fc.record({ size: fc.integer({ min: 1, max: 200 }), open: fc.boolean() }));
	fc.assert(
		fc.property(items, fc.integer({ min: -50, max: 1500 }), (items, offset) => {
			const bands = stackItems(items, ({ size }) => size).filter(({ open }) => open);
			const away = ({ from, to }) => Math.max(from - offset, offset - to, 0);
			const found = itemAt(bands, offset);
			expect(found ? away(found) : Infinity).toBe(Math.min(...bands.map(away)));
		}),
		{ seed: 1 }
	);
});
