import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest';
import { createMemoryAdapter } from '../../adapters/memory.js';
import { createMemoryLog } from '../../history.js';
import { createBookingManager } from '../manager.js';

const HOUR = 3_600_000;
const at = (hour: number) => Date.UTC(2030, 0, 7) + hour * HOUR;
const slot = (hour: number) => ({ title: 'Cut', startsAt: at(hour), endsAt: at(hour + 1) });
const until = (hour: number) => vi.advanceTimersByTimeAsync(at(hour) + 1000 - Date.now());

beforeEach(() => void vi.useFakeTimers({ now: at(0) }));
afterEach(() => void vi.useRealTimers());

describe.each([
	['the log', () => undefined],
	['a table', () => createMemoryAdapter([])]
])('with appointments in %s', (_, table) => {
	function setUp() {
		const shared = { log: createMemoryLog(), adapter: table(), reminders: [60, 180] };
		const sent: string[] = [];
		const receiver = { isDown: false };
		function server() {
			const delivery = { pollInterval: 600_000 };
			const manager = createBookingManager({ ...shared, delivery, onerror() {} });
			manager.use({
				name: 'test',
				events: ['appointment.reminder'],
				handle({ appointment, minutesBefore }) {
					if (receiver.isDown) throw new Error('Down');
					sent.push(`${appointment.id} ${appointment.startsAt.slice(11, 13)} ${minutesBefore}`);
				}
			});
			return manager;
		}
		return { server, sent, receiver };
	}

	test('each reminder is sent once across servers and restarts, and changes no version', async () => {
		const { server, sent } = setUp();
		const [first, second] = [server(), server()];
		const heard = vi.fn();
		for (const one of [first, second]) one.on('appointment.reminder', heard);
		await first.createAppointment({ id: 'a', ...slot(4) });
		await until(0.9);
		expect(sent).toEqual([]);
		await until(1.5);
		expect(sent).toEqual(['a 04 180']);
		expect(heard.mock.calls).toMatchObject([[{ appointment: { id: 'a' }, minutesBefore: 180 }]]);
		await Promise.all([first.close(), second.close()]);
		await until(3.5);
		const third = server();
		await until(5);
		expect(sent).toEqual(['a 04 180', 'a 04 60']);
		await third.confirmAppointment('a', { expectedVersion: 1 });
	});

	test('reminders follow a move, end with a cancellation, and skip times before the booking', async () => {
		const { server, sent } = setUp();
		const manager = server();
		await manager.createAppointment({ id: 'late', ...slot(2) });
		await manager.createAppointment({ id: 'moved', ...slot(4) });
		await manager.createAppointment({ id: 'cancelled', ...slot(5) });
		await until(2.5);
		await manager.rescheduleAppointment({ id: 'moved', ...slot(7) });
		await manager.cancelAppointment('cancelled');
		await until(8);
		expect(sent).toEqual([
			'late 02 60',
			'moved 04 180',
			'cancelled 05 180',
			'moved 07 180',
			'moved 07 60'
		]);
	});

	test('a reminder that had to wait is dropped once it is no longer true', async () => {
		const { server, sent, receiver } = setUp();
		const manager = server();
		receiver.isDown = true;
		for (const id of ['moved', 'cancelled', 'kept'])
			await manager.createAppointment({ id, ...slot(4), resourceId: id });
		await until(1.5);
		await manager.rescheduleAppointment({ id: 'moved', ...slot(20) });
		await manager.cancelAppointment('cancelled');
		receiver.isDown = false;
		await until(2);
		expect(sent).toEqual(['kept 04 180']);
	});
});

test('reminders that are not minutes are refused', () => {
	for (const reminders of [60, [0], ['soon'], [-5]])
		expect(() => createBookingManager({ reminders })).toThrow('pass a list of minutes');
});
