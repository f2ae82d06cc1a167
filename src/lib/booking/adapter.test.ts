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
	expect(await manager.listAppointments()).toMatchObject([
		{ id, title: 'Dye', status: 'rescheduled' }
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

test('a calendar’s undo walks a booking back through every state that it had', async () => {
	const log = createMemoryLog();
	const manager = createBookingManager({ log, clock: () => at(0) });
	const heard = [];
	manager.use({ name: 'test', handle: ({ type }) => heard.push(type.split('.')[1]) });
	await manager.createAppointment({ id: 'a', title: 'Old', startsAt: at(9), endsAt: at(10) });
	const handle = createHandler({ adapter: manager.adapter, authorize: () => true });
	const fetch = (url, init) => handle(new Request(url, init));
	const adapter = createRestAdapter({ baseUrl: 'http://127.0.0.1', fetch });
	const engine = createCalendar({ adapter, initialDate: at(9) });
	const { events } = engine;
	await events.load(week);
	const states = [];
	for (const step of [
		() => events.update('a', { title: 'New' }),
		() => events.update('a', { status: 'confirmed' }),
		() => events.update('a', hour(11)),
		() => events.update('a', hour(13)),
		() => events.update('a', { status: 'confirmed' }),
		() => events.remove('a')
	]) {
		states.push(await manager.listAppointments());
		await step();
	}
	for (const state of states.reverse()) {
		await events.undo();
		expect(await manager.listAppointments()).toEqual(state);
	}
	engine.destroy();
	await manager.close();
	expect(await log.read('bookings')).toMatchObject(Array(13).fill({ eventId: 'a' }));
	expect(heard.slice(7).join()).toBe('created,rescheduled,rescheduled,rescheduled,updated,updated');
});

test('a cancelled id that is used for something else is a new booking, with nothing of the old', async () => {
	const manager = createBookingManager();
	const { adapter } = manager;
	await adapter.createEvent({ id: 'a', title: 'Ada', ...hour(9), data: { email: 'ada' } });
	await manager.confirmAppointment('a');
	await adapter.deleteEvent('a');
	await adapter.createEvent({ id: 'a', title: 'Bob', ...hour(9) });
	const appointment = await manager.getAppointment('a');
	expect([appointment.status, appointment.metadata]).toEqual(['created', undefined]);
});

test('appointments are private events, also those stored without the field', async () => {
	const log = createMemoryLog();
	await createHistoryStore({ log, streamId: 'bookings' }).createEvent({ title: 'Old', ...hour(8) });
	const { adapter } = createBookingManager({ log });
	const created = await adapter.createEvent({ title: 'New', ...hour(9), privacy: 'public' });
	const events = [created, ...(await adapter.fetchEvents(week))];
	expect(events.map(({ privacy }) => privacy)).toEqual(['private', 'private', 'private']);
});
