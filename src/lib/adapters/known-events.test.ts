import { expect, test } from 'vitest';
import { KnownEvents } from './known-events.js';

const batch = (name) => Array.from({ length: 12_000 }, (_, index) => ({ id: name + index }));

test('an older load does not replace a newer write', () => {
	const known = new KnownEvents();
	const loaded = known.loading();
	known.wrote('a', { id: 'a', title: 'new' });
	known.wrote('b', undefined);
	loaded([{ id: 'a', title: 'old' }, { id: 'b' }]);
	expect([known.get('a').title, known.get('b')]).toEqual(['new', undefined]);
});

test('the oldest events are forgotten, but never those of the last load', () => {
	const known = new KnownEvents();
	known.loading()(batch('old'));
	known.loading()(batch('new'));
	expect(known.get('old0')).toBeUndefined();
	expect(batch('new').every(({ id }) => known.get(id))).toBe(true);
});
