import { afterAll, beforeAll, expect, test, vi } from 'vitest';
import { emptyDatabase } from '../../../../tests/support/databases.js';
import { createBookingManager } from '../../booking.js';
import { noOverlap } from '../../core.js';
import { createHistoryStore, createPostgresLog, type EventLog } from '../../history.js';

let database: Awaited<ReturnType<typeof emptyDatabase>>;
let log: EventLog;

beforeAll(async () => {
	database = await emptyDatabase();
	log = await createPostgresLog(database.client);
}, 120_000);
afterAll(() => database.close());

const at = (hour: number) => ({ id: String(hour), start: Date.UTC(2030, 0, 1, hour) });
const storeOn = (streamId: string) => createHistoryStore({ log, streamId, rules: [noOverlap] });

test('a lone writer reads before its first write only', async () => {
	const read = vi.fn(log.read);
	const store = createHistoryStore({ log: { ...log, read }, streamId: 'lone' });
	for (const hour of [1, 2, 3]) await store.createEvent(at(hour));
	expect(read.mock.calls.filter(([stream]) => stream === 'lone')).toHaveLength(1);
	expect(await log.read('lone')).toHaveLength(3);
});

test('a writer that was alone neither accepts nor refuses by a stale state', async () => {
	const [mine, theirs] = [storeOn('freed'), storeOn('freed')];
	await mine.createEvent(at(1));
	await theirs.deleteEvent('1');
	await expect(mine.createEvent(at(1))).resolves.toMatchObject({ version: 3 });

	await mine.createEvent(at(2));
	await theirs.createEvent(at(3));
	await expect(mine.createEvent({ ...at(3), id: 'twin' })).rejects.toThrow('Overlaps');
});

test('a writer that was alone notices a stream that was restored and has grown as long again', async () => {
	const mine = storeOn('restored');
	await mine.createEvent(at(1));
	await database.client.query(`DELETE FROM daytide_entries WHERE stream = 'restored'`);
	await storeOn('restored').createEvent(at(2));
	await expect(mine.createEvent({ ...at(2), id: 'twin' })).rejects.toThrow('Overlaps');
	expect(await mine.getEvents()).toMatchObject([{ id: '2' }]);
});

test('a command that another server has stored is not announced again', async () => {
	const [mine, theirs] = [createBookingManager({ log }), createBookingManager({ log })];
	const slot = (hour: number) => ({
		title: 'Visit',
		startsAt: at(hour).start,
		endsAt: at(hour + 1).start
	});
	await mine.createAppointment(slot(1));
	const heard = vi.fn();
	mine.on('appointment.created', heard);
	const first = await theirs.createAppointment(slot(2), { commandId: 'c' });
	expect(await mine.createAppointment(slot(2), { commandId: 'c' })).toEqual(first);
	expect(heard).not.toHaveBeenCalled();
});
