import { expect, test } from 'vitest';
import { toEvents } from './to-events.js';

test('fields come by key, by function or under their usual name, and the row is kept', () => {
	const row = { id: 0, guest: 'Club', from: '2026-05-13 10:00', to: null, court: 2 };
	const [event] = toEvents([row], {
		title: ({ guest }, index) => `${guest} ${index}`,
		start: 'from',
		end: 'to',
		resourceId: 'court'
	});
	expect(event).toStrictEqual({
		id: '0',
		title: 'Club 0',
		start: row.from,
		resourceId: '2',
		data: row
	});
	expect(event.data).toBe(row);
	expect(() => toEvents({ rows: [] }, {})).toThrow('needs a list of rows');
});
