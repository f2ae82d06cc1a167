import { expect, test } from 'vitest';
import { createMemoryAdapter } from '../adapters/memory.js';
import { refusal } from '../core/errors.js';
import { Engine } from './calendar.svelte.js';
import { Failures } from './failures.svelte.js';

const MONDAY = 's@2027-03-01T09:00:00.000Z';
const FRIDAY = 's@2027-03-05T09:00:00.000Z';
const failureOf = (intent) => ({ message: '', retry() {}, adapter: 'one', intents: [intent] });

test.each([
	[{ id: 'a' }, { id: 'b' }, 1],
	[{ id: 'a' }, { id: 'a' }, 0],
	[{ id: MONDAY }, { id: FRIDAY }, 1],
	[{ id: MONDAY, scope: 'all' }, { id: FRIDAY }, 0],
	[{ id: MONDAY }, { id: FRIDAY, scope: 'following' }, 0],
	[{ input: {} }, { id: 'a' }, 1]
])(
	'a failure of %j and a newer %j leave %i to retry, whichever comes first',
	(older, newer, left) => {
		for (const isSlow of [false, true]) {
			const failures = new Failures(() => 'one');
			const end = failures.begin([older]);
			if (isSlow) failures.begin([newer]);
			end();
			failures.add(failureOf(older));
			if (!isSlow) failures.begin([newer]);
			expect(failures.list).toHaveLength(left);
		}
	}
);

test('a failure is not retried in another adapter', () => {
	let adapter = 'one';
	const failures = new Failures(() => adapter);
	failures.add(failureOf({ id: 'a' }));
	adapter = 'two';
	expect(failures.list).toEqual([]);
});

test('an undo that is forgotten offers no retry, which would take back another change', async () => {
	const adapter = createMemoryAdapter([{ id: 'a', title: 'A', start: new Date() }]);
	const engine = new Engine({ adapter });
	await engine.events.load(engine.view.range);
	await engine.events.update('a', { title: 'B' });
	adapter.updateEvent = () => Promise.reject(refusal('Not allowed', 409));
	engine.edits.turn('undo');
	await expect.poll(() => engine.edits.setback).toEqual({ message: 'Not allowed' });
	expect(engine.edits.failures.list).toEqual([]);
	engine.destroy();
});
