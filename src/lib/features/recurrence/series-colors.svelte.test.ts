import { describe, expect, test } from 'vitest';
import { open, series, stored } from '../../../../tests/support/series-store.js';
import { createMemoryAdapter } from '../../adapters/memory.js';

describe('a mapped colour follows the category', () => {
	const mapped = () =>
		createMemoryAdapter([{ ...series, category: 'a' }], {
			colorMap: { a: 'red', b: 'blue', c: 'green' }
		});

	test.each([
		['this', ['red', 'green', 'red']],
		['following', ['red', 'green', 'green']],
		['all', ['green', 'green', 'green']]
	])('with the scope %s', async (scope, colors) => {
		const memory = mapped();
		const store = await open(memory);
		for (const category of ['b', 'c'])
			await store.update(store.events[1].id, { category }, { scope });
		expect(await stored(memory, 'color')).toEqual(colors);
	});

	test('and an undo, but not where the user picks a colour of the map', async () => {
		const memory = mapped();
		const store = await open(memory);
		await store.update(store.events[1].id, { category: 'b' });
		await store.update(store.events[2].id, { color: 'blue' });
		await store.update(store.events[0].id, { category: 'c' }, { scope: 'all' });
		await store.undo();
		expect(await stored(memory, 'color')).toEqual(['red', 'blue', 'blue']);
		await store.update(store.events[0].id, { category: 'c' });
		expect((await stored(memory, 'color'))[0]).toBe('green');
	});

	test('after a delete is undone, unless the event has its own', async () => {
		const memory = mapped();
		const store = await open(memory);
		await store.update(store.events[0].id, { color: 'blue' });
		await store.remove('s');
		await store.undo();
		await store.update('s', { category: 'c' });
		expect(await stored(memory, 'color')).toEqual(['blue', 'green', 'green']);
	});
});
