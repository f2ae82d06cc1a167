import fc from 'fast-check';
import { expect, test } from 'vitest';
import { maxDuration } from '../rules/duration.js';
import { noOverlap } from '../rules/overlap.js';
import { workingHoursOnly } from '../rules/working-hours.js';
import type { FreeSlot } from './free-slots.js';
import { createBookingManager } from './manager.js';

const clock = () => new Date('2030-01-01T00:00Z');
const paris = { timezone: 'Europe/Paris', clock };
const starts = (slots: FreeSlot[]) => slots.map(({ startsAt }) => startsAt.slice(8, 16));

test('slots keep their wall time over a clock change, on working days only', async () => {
	const manager = createBookingManager({
		...paris,
		workingHours: { start: '9:15', end: 11.5, days: [1, 5] }
	});
	const slots = await manager.findFreeSlots({ from: '2030-03-29', to: '2030-04-01', duration: 60 });
	expect(starts(slots)).toEqual(['29T08:15', '29T09:15', '01T07:15', '01T08:15']);
});

test.each([
	['2030-03-31', 23],
	['2030-10-27', 25]
])('%s has %i free hours', async (day, hours) => {
	const slots = await createBookingManager(paris).findFreeSlots({
		from: day,
		to: day,
		duration: 60
	});
	expect(slots).toHaveLength(hours);
	expect(slots.slice(1).map((slot) => slot.startsAt)).toEqual(
		slots.slice(0, -1).map((slot) => slot.endsAt)
	);
});

test('a night shift runs on past midnight', async () => {
	const manager = createBookingManager({
		timezone: 'UTC',
		clock,
		workingHours: { start: 22.5, end: 2, days: [1] }
	});
	const slots = await manager.findFreeSlots({ from: '2030-01-07', to: '2030-01-09', duration: 60 });
	expect(starts(slots)).toEqual(['07T22:30', '07T23:30', '08T00:30']);
});

test('the past, taken slots and what rules refuse are left out', async () => {
	const manager = createBookingManager({
		timezone: 'UTC',
		clock: () => new Date('2030-01-07T09:10Z'),
		workingHours: { start: 9, end: 12 },
		rules: [noOverlap, maxDuration(60)]
	});
	const query = { from: '2030-01-01', to: '2030-01-07', duration: 60, step: 30, resourceId: 1 };
	const all = await manager.findFreeSlots(query);
	expect(starts(all)).toEqual(['07T09:30', '07T10:00', '07T10:30', '07T11:00']);
	const { id } = await manager.createAppointment({ title: 'Cut', ...all[0] });
	expect(await manager.findFreeSlots(query)).toEqual(all.slice(2));
	expect(await manager.findFreeSlots({ ...query, resourceId: 2 })).toHaveLength(4);
	await manager.cancelAppointment(id);
	expect(await manager.findFreeSlots(query)).toEqual(all);
	expect(await manager.findFreeSlots({ ...query, duration: 90 })).toEqual([]);
});

test('a query that is unreadable or too wide is refused, and a broken rule is no full store', async () => {
	const manager = createBookingManager({
		...paris,
		rules: [{ id: 'broken', evaluate: () => JSON.parse('{') }]
	});
	const query = { from: '2030-01-07', to: '2030-01-08', duration: 30 };
	for (const [patch, message] of [
		[{ to: '2032-01-01', duration: 600 }, 'ask for less'],
		[{ to: '2030-06-01', step: 1 }, 'ask for less'],
		[{ step: 0 }, 'step is 0'],
		[{ duration: NaN }, 'duration is NaN'],
		[{ to: '2029-01-01' }, 'before from'],
		[{ from: 'soon' }, 'from "soon"'],
		[{}, 'Rule "broken" failed']
	] as const)
		await expect(manager.findFreeSlots({ ...query, ...patch })).rejects.toThrow(message);
});

test('around any clock change, each slot on offer can be booked until none is left', async () => {
	const change = fc.constantFrom(
		['America/Santiago', '2030-09-08'],
		['America/Havana', '2030-11-03'],
		['Australia/Lord_Howe', '2030-04-07'],
		['Europe/London', '2030-03-31']
	);
	const duration = fc.constantFrom(45, 60, 90);
	const property = fc.asyncProperty(
		change,
		fc.nat(23),
		duration,
		async ([timezone, day], start, duration) => {
			const workingHours = { start, end: (start + 5) % 24 };
			const manager = createBookingManager({
				timezone,
				clock,
				workingHours,
				rules: [noOverlap, workingHoursOnly]
			});
			const query = { from: day, to: day, duration };
			let slots;
			for (
				let booked = 0;
				booked < 12 && (slots = await manager.findFreeSlots(query)).length;
				booked++
			)
				await manager.createAppointment({ title: 'Cut', ...slots[0] });
			expect(slots).toEqual([]);
			expect((await manager.listAppointments()).length).toBeGreaterThan(0);
		}
	);
	await fc.assert(property, { seed: 9, numRuns: 60 });
});

test('a step that a form left blank is the duration', async () => {
	const query = { from: '2030-03-29', to: '2030-03-29', duration: 480, step: '' as never };
	expect(await createBookingManager(paris).findFreeSlots(query)).toHaveLength(3);
});
