import fc from 'fast-check';
import { expect, test } from 'vitest';
import { keyRecycler } from './key-recycler.js';

test('newcomers take the keys of those that left in order, and those of their form first', () => {
	const recycle = keyRecycler();
	expect(recycle(['a', 'b', 'c'])).toEqual([0, 1, 2]);
	expect(recycle(['d', 'e', 'f'], [0, 1, 2])).toEqual([0, 1, 2]);
	expect(recycle(['g', 'h', 'i'], [1, 1, 0])).toEqual([1, 2, 0]);
	expect(recycle(['j', 'k', 'l', 'm'], [1, 1, 0, 0])).toEqual([1, 2, 0, 3]);
});

test('keys are distinct, stay with their ids, and are made only when none is free', () => {
	const list = fc.uniqueArray(fc.tuple(fc.nat(20).map(String), fc.nat(2)), {
		selector: ([id]) => id
	});
	fc.assert(
		fc.property(fc.array(list), (lists) => {
			const recycle = keyRecycler();
			let before = new Map();
			for (const items of lists) {
				const ids = items.map(([id]) => id);
				const forms = items.map(([, form]) => form);
				const keys = recycle(ids, forms);
				expect(new Set(keys).size).toBe(ids.length);
				expect(ids.map((id, index) => before.get(id) ?? keys[index])).toEqual(keys);
				const fresh = keys.filter((key) => ![...before.values()].includes(key));
				expect(fresh).toHaveLength(Math.max(ids.length - before.size, 0));
				before = new Map(ids.map((id, index) => [id, keys[index]]));
			}
		}),
		{ seed: 7 }
	);
});
