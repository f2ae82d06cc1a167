import { createHistoryStore, createMemoryLog } from 'daytide/history';
import { expect, test, vi } from 'vitest';
import { sampleLog } from './sample-log.js';

const database = createMemoryLog();
vi.mock('./database.js', () => ({ openLog: async () => database }));

function storeOn(streamId: string, samples: number, zone = 'UTC') {
	const visitor = { id: streamId, since: new Date(), isFirstRead: false };
	const events = Array.from({ length: samples }, (_, id) => ({
		id: `${id}`,
		start: '2026-03-02T09:00:00.000Z',
		end: '2026-03-02T10:00:00.000Z'
	}));
	return createHistoryStore({ streamId, log: sampleLog(visitor, events, zone) });
}

test('samples are stored with the first change, once, whichever servers race to make it', async () => {
	const stores = [storeOn('a', 2), storeOn('a', 2), storeOn('a', 2, 'Asia/Tokyo')];
	for (const store of stores) expect(await store.getEvents()).toHaveLength(2);
	expect(await database.read('a')).toEqual([]);

	await Promise.all(stores.map((store) => store.createEvent({ start: '2026-03-03' })));
	expect((await database.read('a')).map(({ version }) => version)).toEqual([1, 2, 3, 4, 5]);
	const [first, ...others] = await Promise.all(stores.map((store) => store.getEvents()));
	expect(others).toEqual([first, first]);
});

test('a full stream takes no more changes, and can still be read', async () => {
	const store = storeOn('b', 2999);
	await store.deleteEvent('0');
	await expect(store.deleteEvent('1')).rejects.toThrow('3000 changes at most');
	expect(await store.getEvents()).toHaveLength(2998);
});
