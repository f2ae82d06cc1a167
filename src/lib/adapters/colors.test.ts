import { expect, test } from 'vitest';
import { generatePalette } from '../theme/palette.js';
import { createColorer } from './colors.js';
import { createMemoryAdapter } from './memory.js';

const colorsOf = (options, events) => events.map(createColorer(options)).map(({ color }) => color);

test("an event's own colour wins, then the map by category, then by title", () => {
	const colorMap = { work: 'blue', Yoga: 'green' };
	const events = [
		{ title: 'Yoga', category: 'work', color: 'red' },
		{ title: 'Yoga', category: 'work' },
		{ title: 'Yoga', category: 'sport' },
		{ title: 'constructor' }
	].map(Object.freeze);
	expect(colorsOf({ colorMap }, events)).toEqual(['red', 'blue', 'green', undefined]);
});

test('a key keeps its colour, and keys differ until the palette is used up', () => {
	const events = ['a', 'b', 'a', 'c'].map((title) => ({ title }));
	expect(colorsOf({ palette: ['red', 'blue'] }, events)).toEqual(['red', 'blue', 'red', 'red']);
});

test('autoColor takes the fixed palette or one from an accent', () => {
	const events = [{ title: 'a' }, { title: 'b' }];
	expect(colorsOf({ autoColor: true }, events)).toEqual(generatePalette().slice(0, 2));
	expect(colorsOf({ autoColor: '#e11d48' }, events)).toEqual(
		generatePalette('#e11d48').slice(0, 2)
	);
	expect(colorsOf({ autoColor: false, palette: [] }, events)).toEqual([undefined, undefined]);
});

test("a memory adapter's palette follows its list, whichever range is loaded first", () => {
	const events = [
		{ title: 'March', start: '2026-03-02' },
		{ title: 'April', start: '2026-04-02' }
	];
	const april = { start: new Date('2026-04-01'), end: new Date('2026-05-01') };
	const adapter = createMemoryAdapter(events, { palette: ['red', 'blue'] });
	expect(adapter.peekEvents(april)).toMatchObject([{ title: 'April', color: 'blue' }]);
});
