import fc from 'fast-check';
import { expect, test, vi } from 'vitest';
import { createMemoryLog } from '../history/logs/memory-log.js';
import { refuseIf, type Rule } from '../rules/rule.js';
import { createBookingManager } from './manager.js';

const at = (hour: number) => new Date(Date.UTC(2030, 0, 7, hour)).toISOString();
const slot = (hour: number) => ({ title: 'Cut', startsAt: at(hour), endsAt: at(hour + 1) });

test('an appointment goes through its lifecycle, and listeners hear each step once', async () => {
	let now = at(0);
	const manager = createBookingManager({ timezone: 'Europe/Paris', clock: () => new Date(now) });
	const heard = vi.fn();
	manager.on('appointment.created', heard);
	manager.on('appointment.rescheduled', heard);
	const input = { ...slot(9), startsAt: '2030-01-07 10:00', resourceId: 7, metadata: { a: 1 } };
	const created = await manager.createAppointment(input, { commandId: 'once' });
	expect(await manager.createAppointment(input, { commandId: 'once' })).toEqual(created);
	const { id } = created;
	expect(created).toStrictEqual({
		...slot(9),
		id,
		resourceId: '7',
		metadata: { a: 1 },
		status: 'created',
		createdAt: at(0),
		updatedAt: at(0)
	});
	now = at(1);
	const confirmed = await manager.confirmAppointment(id);
	const moved = await manager.rescheduleAppointment({
		id,
		startsAt: new Date(at(11)),
		endsAt: Date.parse(at(12))
	});
	expect(moved).toEqual({ ...created, ...slot(11), status: 'rescheduled', updatedAt: at(1) });
	manager.off('appointment.created', heard);
	await manager.createAppointment(slot(9));
	expect(heard.mock.calls.flat()).toEqual([
		{ type: 'appointment.created', appointment: created },
		{ type: 'appointment.rescheduled', appointment: moved, previous: confirmed }
	]);
	await manager.deleteAppointment(id);
	expect(await manager.getAppointment(id)).toBeUndefined();
	await manager.close();
	await expect(manager.createAppointment(slot(1))).rejects.toThrow('closed');
});

test('forbidden steps, unknown ids and bad input are refused with their cause', async () => {
	const manager = createBookingManager();
	await manager.createAppointment({ ...slot(9), id: 'a' });
	await manager.confirmAppointment('a', { commandId: 'c' });
	await expect(manager.confirmAppointment('a')).rejects.toThrow(
		'is confirmed and cannot be confirmed'
	);
	await expect(manager.deleteAppointment('a', { commandId: 'c' })).rejects.toThrow(
		'another change'
	);
	await expect(manager.cancelAppointment('a', { commandId: 'c' })).rejects.toThrow(
		'another change'
	);
	await manager.confirmAppointment('a', { commandId: 'c' });
	await manager.cancelAppointment('a');
	for (const step of [
		() => manager.confirmAppointment('a'),
		() => manager.cancelAppointment('a'),
		() => manager.rescheduleAppointment({ id: 'a', ...slot(3) }),
		() => manager.createAppointment({ id: 'a', ...slot(3) })
	])
		await expect(step()).rejects.toMatchObject({ name: 'BookingError', status: 409 });
	await expect(manager.cancelAppointment('b')).rejects.toMatchObject({ status: 404 });
	await expect(manager.deleteAppointment('b')).rejects.toThrow('"b" was not found');
	await expect(manager.createAppointment({ ...slot(9), endsAt: at(9) })).rejects.toThrow(
		'must be after'
	);
	await expect(
		manager.createAppointment({ ...slot(9), startsAt: '03/04/2030' })
	).rejects.toMatchObject({ field: 'startsAt' });
	await expect(manager.listAppointments({ status: 'done' as never })).rejects.toThrow('"done"');
	expect(() => manager.on('created' as never, () => {})).toThrow('appointment.created');
	expect(() => createBookingManager({ expireCheckInterval: 0 })).toThrow('expireCheckInterval');
});

test('a failing listener or onerror fails nothing', async () => {
	const onerror = vi.fn(() => Promise.reject(new Error('onerror')));
	const logged = vi.spyOn(console, 'error').mockImplementation(() => {});
	const manager = createBookingManager({ onerror });
	manager.on('appointment.created', () => JSON.parse('{'));
	manager.on('appointment.created', () => Promise.reject(new Error('late')));
	expect((await manager.createAppointment(slot(9))).status).toBe('created');
	await vi.waitFor(() => expect(logged).toHaveBeenCalledTimes(2));
	expect(onerror).toHaveBeenCalledTimes(2);
	logged.mockRestore();
});

test('to rules a cancellation is a delete', async () => {
	const rules: Rule[] = [
		{ id: 'frozen', appliesTo: ['update'], evaluate: () => refuseIf('Frozen') },
		{
			id: 'staff',
			appliesTo: ['delete'],
			evaluate: (_, { caller }) => refuseIf(!caller && 'Staff only')
		}
	];
	const manager = createBookingManager({ rules });
	const { id } = await manager.createAppointment(slot(9));
	await expect(manager.cancelAppointment(id)).rejects.toThrow('Staff only');
	expect((await manager.cancelAppointment(id, { caller: 'ada' })).status).toBe('cancelled');
});

test('a list is filtered by status, period and resource', async () => {
	const manager = createBookingManager({ timezone: 'UTC' });
	await manager.createAppointment({ ...slot(30), id: 'c' });
	await manager.createAppointment({ ...slot(12), id: 'b', resourceId: ' 1 ' });
	await manager.createAppointment({ ...slot(9), id: 'a' });
	await manager.cancelAppointment('a');
	const ids = async (filter = {}) =>
		(await manager.listAppointments(filter)).map(({ id }) => id).join('');
	expect(await ids()).toBe('abc');
	expect(await ids({ status: 'created' })).toBe('bc');
	expect(await ids({ status: ['cancelled', 'expired'] })).toBe('a');
	expect(await ids({ from: at(10) })).toBe('bc');
	expect(await ids({ to: at(12) })).toBe('a');
	expect(await ids({ from: '2030-01-07', to: '2030-01-07' })).toBe('ab');
	expect(await ids({ resourceId: 1, from: '' })).toBe('b');
});

test('two servers expire an ended appointment once, which frees its slot', async () => {
	let now = at(0);
	const options = { log: createMemoryLog(), clock: () => new Date(now) };
	const servers = [1, 2].map(() =>
		createBookingManager({ ...options, autoExpire: true, expireCheckInterval: 2 })
	);
	const heard = vi.fn();
	for (const server of servers) server.on('appointment.expired', heard);
	const { id } = await servers[0].createAppointment(slot(9));
	await servers[0].createAppointment(slot(10));
	now = at(10);
	await vi.waitFor(() => expect(heard).toHaveBeenCalled());
	await Promise.all(servers.map((server) => server.close()));
	expect(heard).toHaveBeenCalledOnce();
	expect(await options.log.read('bookings')).toHaveLength(3);
	const manager = createBookingManager(options);
	await expect(manager.confirmAppointment(id)).rejects.toThrow('is expired');
	const [past] = await manager.adapter.fetchEvents({
		start: new Date(at(9)),
		end: new Date(at(10))
	});
	expect([past.editable, past.status]).toEqual([false, undefined]);
	await manager.createAppointment(slot(9));
});

test('whatever three servers do at once, no two standing appointments share a slot', async () => {
	const action = fc.tuple(fc.nat(2), fc.nat(3), fc.nat(4), fc.nat(2));
	const property = fc.asyncProperty(fc.array(action, { maxLength: 30 }), async (actions) => {
		const log = createMemoryLog();
		const servers = [0, 1, 2].map(() => createBookingManager({ log }));
		await Promise.allSettled(
			actions.map(([server, kind, key, hour]) => {
				const [manager, id] = [servers[server], String(key)];
				if (kind === 0) return manager.cancelAppointment(id);
				if (kind === 1) return manager.rescheduleAppointment({ id, ...slot(hour) });
				return manager.createAppointment({ id, ...slot(hour) });
			})
		);
		const standing = await servers[0].listAppointments({ status: ['created', 'rescheduled'] });
		expect(new Set(standing.map(({ startsAt }) => startsAt)).size).toBe(standing.length);
		expect(await servers[1].listAppointments()).toEqual(await servers[2].listAppointments());
	});
	await fc.assert(property, { seed: 9, numRuns: 60 });
});

test('a move with a blank resource keeps its room, and clashes there', async () => {
	const manager = createBookingManager();
	const { id } = await manager.createAppointment({ ...slot(9), resourceId: 'a' });
	await manager.createAppointment({ ...slot(10), resourceId: 'a' });
	const move = (hour) => manager.rescheduleAppointment({ id, ...slot(hour), resourceId: ' ' });
	await expect(move(10)).rejects.toMatchObject({ name: 'RuleViolationError' });
	expect(await move(11)).toMatchObject({ resourceId: 'a' });
});

test('metadata is stored as it was at the call', async () => {
	const manager = createBookingManager();
	const metadata = {};
	const booked = [9, 10].map((hour) =>
		manager.createAppointment({ ...slot(hour), metadata: Object.assign(metadata, { hour }) })
	);
	expect(await Promise.all(booked)).toMatchObject([
		{ metadata: { hour: 9 } },
		{ metadata: { hour: 10 } }
	]);
});

test('working hours refuse a booking at night by default', async () => {
	const manager = createBookingManager({ timezone: 'UTC', workingHours: { start: 9, end: 17 } });
	await expect(manager.createAppointment(slot(3))).rejects.toMatchObject({
		violations: [{ ruleId: 'working-hours-only' }]
	});
	expect((await manager.createAppointment(slot(9))).status).toBe('created');
});

test('a commandId that is used for another caller or other details gives nobody’s record', async () => {
	const manager = createBookingManager();
	const input = { ...slot(9), metadata: { email: 'ada@example.com' } };
	const [booked, moved] = ['book', 'move'].map((commandId) => ({ commandId, caller: 'ada' }));
	const { id } = await manager.createAppointment(input, booked);
	await manager.rescheduleAppointment({ id, ...slot(10) }, moved);
	for (const write of [
		() => manager.createAppointment(input, { ...booked, caller: 'bob' }),
		() => manager.createAppointment(slot(9), booked),
		() => manager.createAppointment({ ...input, ...slot(11) }, booked),
		() => manager.adapter.createEvent({ start: at(12) }, booked),
		() => manager.rescheduleAppointment({ id, ...slot(11) }, moved),
		() => manager.rescheduleAppointment({ id, ...slot(10) }, { commandId: 'move' })
	])
		await expect(write()).rejects.toMatchObject({ status: 409, message: /another change/ });
	expect(await manager.createAppointment(input, booked)).toMatchObject({ id, ...slot(9) });
	expect(await manager.listAppointments()).toMatchObject([slot(10)]);
});

test.each(['cancel', 'delete', 'cancel delete'])(
	'after %s a booking can be found and restored as it was, while its slot is free',
	async (steps) => {
		const manager = createBookingManager({ clock: () => new Date(at(0)) });
		await manager.createAppointment({ ...slot(9), id: 'a', metadata: { email: 'ada' } });
		const confirmed = await manager.confirmAppointment('a');
		await expect(manager.restoreAppointment('a')).rejects.toThrow('nothing to restore');
		for (const step of steps.split(' ')) await manager[`${step}Appointment`]('a');
		const filter = steps === 'cancel' ? { status: 'cancelled' } : { deleted: true };
		expect(await manager.listAppointments(filter)).toMatchObject([{ id: 'a', ...slot(9) }]);

		const other = await manager.createAppointment(slot(9));
		await expect(manager.restoreAppointment('a')).rejects.toThrow('Overlaps');
		await manager.rescheduleAppointment({ id: other.id, ...slot(10) });
		for (let n = 0; n < 2; n++)
			expect(await manager.restoreAppointment('a', { commandId: 'r' })).toEqual(confirmed);
		expect(await manager.listAppointments(filter)).toEqual([]);
		await expect(manager.restoreAppointment('none')).rejects.toMatchObject({ status: 404 });
	}
);
