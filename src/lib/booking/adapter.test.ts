import { expect, test, vi } from 'vitest';
import { createRestAdapter } from '../adapters/rest.js';
import { createCalendar } from '../headless.js';
import { createHistoryStore, createMemoryLog } from '../history.js';
import { createHandler } from '../server/handler.js';
import { createBookingManager } from './manager.js';

const at = (hour: number) => new Date(Date.UTC(2030, 0, 7, hour));
const hour = (start: number) => ({ start: at(start), end: at(start + 1) });
const week = { start: at(-48), end: at(120) };

test('a create books, a drag reschedules, an edit keeps the status and a delete cancels', async () => {
	const manager = createBookingManager();
	const { adapter } = manager;
	const changed = vi.fn();
	adapter.subscribe(changed);
	const { id } = await adapter.createEvent({ title: 'Cut', ...hour(9), data: { guest: 'Ada' } });
	const status = async () => (await manager.getAppointment(id))?.status;
	expect(await manager.getAppointment(id)).toMatchObject({
		status: 'created',
		metadata: { guest: 'Ada' }
	});
	await adapter.updateEvent(id, { status: 'confirmed' });
	const forged = { title: 'Dye', color: 'red', booking: { status: 'expired' } };
	expect(await adapter.updateEvent(id, forged)).toMatchObject({
		title: 'Dye',
		color: 'red',
		version: 3
	});
	expect(await status()).toBe('confirmed');
	await expect(adapter.updateEvent(id, { status: 'tentative' })).rejects.toMatchObject({
		status: 409
	});
	await adapter.updateEvent(id, hour(11), { expectedVersion: 3 });
	expect(await status()).toBe('rescheduled');

	const [shown] = await adapter.fetchEvents(week);
	await adapter.deleteEvent(id, { commandId: 'delete' });
	await adapter.deleteEvent(id, { commandId: 'delete' });
	expect([await status(), await adapter.fetchEvents(week)]).toEqual(['cancelled', []]);
	const again = await adapter.createEvent(shown, { commandId: 'undo' });
	expect(await adapter.createEvent(shown, { commandId: 'undo' })).toEqual(again);
	expect(again.id).not.toBe(id);
	expect(await manager.listAppointments({ status: 'created' })).toMatchObject([
		{ id: again.id, title: 'Dye' }
	]);
	expect(changed).toHaveBeenCalledTimes(6);
});

test("an all-day booking takes the manager's day, and a series is refused", async () => {
	const { adapter } = createBookingManager({ timezone: 'Asia/Tokyo' });
	expect(await adapter.createEvent({ start: '2030-01-07' })).toMatchObject({
		start: at(-9),
		end: at(15)
	});
	await expect(adapter.createEvent({ ...hour(20), rrule: 'FREQ=DAILY' })).rejects.toThrow('rrule');
});

test('behind the handler each refusal has its status', async () => {
	const handle = createHandler({ adapter: createBookingManager().adapter, authorize: () => true });
	const rest = createRestAdapter({
		baseUrl: 'http://127.0.0.1',
		fetch: (url, init) => handle(new Request(url, init))
	});
	const { id } = await rest.createEvent({ title: 'Cut', ...hour(9) });
	await expect(rest.createEvent({ title: 'Dye', ...hour(9) })).rejects.toMatchObject({
		name: 'RuleViolationError'
	});
	await rest.deleteEvent(id);
	await expect(rest.updateEvent(id, hour(10), { expectedVersion: 1 })).rejects.toMatchObject({
		name: 'ConcurrencyError'
	});
	await expect(rest.updateEvent(id, hour(10))).rejects.toMatchObject({ status: 409 });
	await expect(rest.updateEvent('none', hour(10))).rejects.toMatchObject({ status: 404 });
});

test('a commandId that booked one id is refused for another', async () => {
	const manager = createBookingManager();
	const book = (id) =>
		manager.createAppointment(
			{ id, title: id, startsAt: at(9), endsAt: at(10) },
			{ commandId: 'k' }
		);
	expect(await book('a')).toEqual(await book('a'));
	await expect(book('b')).rejects.toMatchObject({ status: 409 });
});

test('a step that cannot be undone does not bar the one before it', async () => {
	const manager = createBookingManager();
	await manager.createAppointment({ id: 'a', title: 'Old', startsAt: at(9), endsAt: at(10) });
	const engine = createCalendar({ adapter: manager.adapter, initialDate: at(9) });
	const { events } = engine;
	await events.load(week);
	await events.update('a', { title: 'New' });
	await events.update('a', { status: 'confirmed' });
	await expect(events.undo()).rejects.toThrow('cannot be made tentative');
	await events.undo();
	expect(await manager.getAppointment('a')).toMatchObject({ title: 'Old', status: 'confirmed' });
	engine.destroy();
});

test('appointments are private events, also those stored without the field', async () => {
	const log = createMemoryLog();
	await createHistoryStore({ log, streamId: 'bookings' }).createEvent({ title: 'Old', ...hour(8) });
	const { adapter } = createBookingManager({ log });
	const created = await adapter.createEvent({ title: 'New', ...hour(9), privacy: 'public' });
	const events = [created, ...(await adapter.fetchEvents(week))];
	expect(events.map(({ privacy }) => privacy)).toEqual(['private', 'private', 'private']);
});
