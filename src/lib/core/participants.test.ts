import { expect, test } from 'vitest';
import { readParticipants } from './participants.js';

test('participants may be objects, names or addresses', () => {
	const given = [{ name: ' Ada ', email: null, status: 'ACCEPTED' }, 'Bo Li', 'c@example.com'];
	expect(readParticipants(given)).toEqual([
		{ name: 'Ada', status: 'accepted' },
		{ name: 'Bo Li' },
		{ email: 'c@example.com' }
	]);
	expect(readParticipants({ name: 'Ada' })).toEqual([{ name: 'Ada' }]);
});

test("an app's own use of the field, such as a count, names nobody", () => {
	expect([12, undefined, null, '', [{ id: 1 }]].flatMap(readParticipants)).toEqual([]);
});
