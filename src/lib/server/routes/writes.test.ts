import { expect, test } from 'vitest';
import { serve, STORES } from '../../../../tests/support/served-handler.js';
import { createMemoryAdapter } from '../../adapters/memory.js';

const may = { start: new Date('2026-05-01Z'), end: new Date('2026-06-01Z') };
const start = '2026-05-13T10:00Z';

/** An adapter as an app writes it: slow, with no versions, and blind to the options of a write. */
function ownAdapter() {
	const memory = createMemoryAdapter();
	const slowly = (result) => new Promise((resolve) => setTimeout(resolve, 5)).then(result);
	return {
		fetchEvents: (range) => memory.fetchEvents(range),
		createEvent: (event) => memory.createEvent(event),
		updateEvent: (id, patch) => slowly(() => memory.updateEvent(id, patch))
	};
}

test.each([
	["an app's own adapter", ownAdapter],
	['memory', STORES.memory],
	['history', STORES.history]
])(
	'over %s, two clients each remove an occurrence at once, and one undoes only its own',
	async (_, open) => {
		const { client } = serve({ adapter: open() });
		await client.createEvent({ id: 's', start, rrule: 'FREQ=DAILY' });
		const change = (key, overrides) =>
			client.updateEvent('s', { overrides }, { overrideKeys: [key] });
		const stored = async () => (await client.fetchEvents(may))[0].overrides;
		await Promise.all(['2026-05-14', '2026-05-15'].map((key) => change(key, { [key]: null })));
		expect(await stored()).toEqual({ '2026-05-14': null, '2026-05-15': null });
		await change('2026-05-14', undefined);
		expect(await stored()).toEqual({ '2026-05-15': null });
	}
);

test('over REST, undoing a move or a delete brings back the same confirmed booking', async () => {
	const { client } = serve({ adapter: STORES.booking() });
	const { id } = await client.createEvent({ title: 'Visit', start });
	const { version, ...confirmed } = await client.updateEvent(id, { status: 'confirmed' });
	const expected = {
		id,
		start: confirmed.start,
		status: 'confirmed',
		booking: { status: 'confirmed' }
	};

	await client.updateEvent(id, { start: '2026-05-14T10:00Z' });
	expect(
		await client.updateEvent(id, { start: confirmed.start, end: confirmed.end })
	).toMatchObject(expected);
	await client.deleteEvent(id);
	expect(await client.createEvent(confirmed)).toMatchObject(expected);
});
