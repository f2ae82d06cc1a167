import fc from 'fast-check';
import { expect, test } from 'vitest';
import { createMemoryAdapter } from '../adapters/memory.js';
import { withRules } from '../adapters/with-rules.js';
import { workingHoursOnly } from './availability.js';
import { findFreeSlots } from './free-slots.js';
import { noOverlap } from './overlap.js';

const MINUTE = 60_000;
const DAY = 1440 * MINUTE;
const STEP = 30;
const IDS = ['ann', 'bob', 'room'];
const addDays = (date, days) => new Date(Date.parse(date) + days * DAY).toISOString().slice(0, 10);
const weekdayOf = (date) => new Date(date).getUTCDay() || 7;

/** Clock changes forward and back, at midnight, by half an hour, and in a zone that is 45 minutes off. */
const CHANGES = [
	['Europe/Paris', '2030-03-31'],
	['America/New_York', '2030-11-03'],
	['America/Santiago', '2030-09-08'],
	['America/Santiago', '2030-04-07'],
	['America/Havana', '2030-11-03'],
	['Australia/Lord_Howe', '2030-04-07'],
	['Pacific/Chatham', '2030-09-29']
];

/** What the clock shows at each minute around a date. It comes from `Intl`, not from the library. */
function clockOf([timeZone, date]) {
	const format = new Intl.DateTimeFormat('sv', {
		timeZone,
		dateStyle: 'short',
		timeStyle: 'short'
	});
	const first = Date.parse(date) - 2 * DAY;
	const minutes = [];
	for (let at = first; at < first + 5 * DAY; at += 15 * MINUTE) {
		const [date, hour, minute] = format.format(at).split(/[ :]/);
		const day = { date, yesterday: addDays(date, -1) };
		for (let more = 0; more < 15; more++)
			minutes.push({ ...day, hour: +hour + (+minute + more) / 60 });
	}
	return { timezone: timeZone, date, first, minutes };
}

function covers(hours, { date, yesterday, hour }) {
	const { start = 0, end = 24, days = hours.day, from = '', until = '9' } = hours;
	const begins = (day) => day >= from && day <= until && (!days || days.includes(weekdayOf(day)));
	if (start < end) return begins(date) && hour >= start && hour < end;
	return (begins(date) && hour >= start) || (begins(yesterday) && hour < end);
}

function anyCase(clock) {
	const { date } = clock;
	const maybe = (arbitrary) => fc.option(arbitrary, { nil: undefined, freq: 2 });
	const rarely = (arbitrary) =>
		fc.oneof({ weight: 3, arbitrary: fc.constant(undefined) }, arbitrary);
	const hour = fc.oneof(fc.nat(7), fc.nat(47)).map((half) => half / 2);
	const times = fc.record({ start: hour, end: hour }).filter(({ start, end }) => start !== end);
	const dates = {
		from: rarely(fc.constantFrom(addDays(date, -1), date)),
		until: rarely(fc.constantFrom(date, addDays(date, 1)))
	};
	const days = rarely(fc.subarray([1, 6, 7], { minLength: 1 }));
	const joined = (...parts) => fc.tuple(...parts).map((all) => Object.assign({}, ...all));
	const hours = fc.array(joined(times, fc.record({ days, ...dates })), {
		minLength: 1,
		maxLength: 3
	});
	const buffer = maybe(
		fc.record({ before: fc.constantFrom(0, 7, 30), after: fc.constantFrom(0, 20, 180) })
	);
	const resource = (id, parentId) =>
		fc.record({
			id: fc.constant(id),
			parentId: fc.constant(parentId),
			workingHours: maybe(hours),
			capacity: maybe(fc.integer({ min: 1, max: 3 }))
		});
	const block = joined(
		fc.oneof({ weight: 5, arbitrary: times }, fc.constant({ from: date, until: date })),
		fc.record({ day: days, resourceId: maybe(fc.constantFrom('staff', ...IDS)) })
	);
	const event = fc.record({
		minute: fc.integer({ min: 1440, max: 4320 }),
		length: fc.constantFrom(10, 60, 300, 900),
		resourceIds: fc.subarray(IDS, { minLength: 1 }),
		buffer,
		more: fc.constantFrom(
			{},
			{},
			{},
			{ status: 'cancelled' },
			{ freeBusyStatus: 'free' },
			{ display: 'background' }
		)
	});
	return fc.record({
		clock: fc.constant(() => clock),
		availability: fc.record({
			workingHours: maybe(hours),
			resources: fc.tuple(
				resource('staff'),
				resource('ann', 'staff'),
				resource('bob', 'staff'),
				resource('room')
			),
			blockedSlots: fc.array(block, { maxLength: 2 }),
			disabledDates: rarely(fc.constant([addDays(date, -1)]))
		}),
		events: fc.array(event, { maxLength: 8 }),
		query: fc.record({
			duration: fc.constantFrom(15, 30, 75),
			buffer,
			needs: fc.constantFrom([['ann']], [['ann', 'bob']], [['ann', 'bob'], ['room']])
		})
	});
}

/** Whether a resource can take a slot that starts at a minute of the clock. */
function modelOf({ clock, availability, events, query }) {
	const { minutes } = clock();
	const { resources, blockedSlots, disabledDates = [] } = availability;
	const tables = IDS.map((id) => {
		const own = resources.find((one) => one.id === id);
		const parent = resources.find((one) => one.id === own.parentId);
		const hours = own.workingHours ?? parent?.workingHours ?? availability.workingHours;
		const blocks = blockedSlots.filter(({ resourceId }) =>
			[undefined, id, parent?.id].includes(resourceId)
		);
		const open = minutes.map(
			(minute) =>
				(!hours || hours.some((one) => covers(one, minute))) &&
				!blocks.some((one) => covers(one, minute)) &&
				!disabledDates.includes(minute.date)
		);
		const room = minutes.map(() => own.capacity ?? 1);
		for (const { minute, length, resourceIds, buffer, more } of events) {
			if (!resourceIds.includes(id) || Object.keys(more).length) continue;
			for (
				let at = minute - (buffer?.before ?? 0);
				at < minute + length + (buffer?.after ?? 0);
				at++
			)
				room[at]--;
		}
		return { open, room };
	});
	const { duration, buffer: { before = 0, after = 0 } = {} } = query;
	return (id, minute) => {
		const { open, room } = tables[IDS.indexOf(id)];
		return (
			open.slice(minute, minute + duration).every(Boolean) &&
			room.slice(minute - before, minute + duration + after).every((left) => left > 0)
		);
	};
}

test('a slot is offered exactly when booking it succeeds, as a minute-by-minute model says', async () => {
	const counts = { offered: 0, refused: 0 };
	const property = fc.asyncProperty(
		fc.oneof(...CHANGES.map(clockOf).map(anyCase)),
		async (sample) => {
			const { timezone, date, first, minutes } = sample.clock();
			const { availability, events, query } = sample;
			const canTake = modelOf(sample);
			const timesAt = (minute, length) => ({
				start: new Date(first + minute * MINUTE),
				end: new Date(first + (minute + length) * MINUTE)
			});
			const stored = createMemoryAdapter(
				events.map(({ minute, length, more, ...fields }) => ({
					...timesAt(minute, length),
					...fields,
					...more
				}))
			);
			const options = { ...availability, timezone, now: () => new Date(0) };
			const guarded = withRules(stored, [noOverlap, workingHoursOnly], options);
			const books = (minute, resourceIds) =>
				guarded
					.createEvent({ ...timesAt(minute, query.duration), resourceIds, buffer: query.buffer })
					.then(
						({ id }) => stored.deleteEvent(id).then(() => true),
						(error) => (error.name === 'RuleViolationError' ? false : Promise.reject(error))
					);

			const from = minutes.findIndex((one) => one.date === addDays(date, -1) && one.hour >= 20);
			const { start, end } = timesAt(from, 16 * 60);
			const slots = await findFreeSlots(stored, {
				...options,
				...query,
				from: start,
				to: end,
				step: STEP
			});
			const offered = new Map(
				slots.map((slot) => [(Date.parse(slot.startsAt) - first) / MINUTE, slot.resourceIds])
			);

			const expected = [];
			for (let minute = from; minute + query.duration <= from + 16 * 60; minute++) {
				if (Math.round(minutes[minute].hour * 60) % STEP) continue;
				const isFree = query.needs.every((ids) => ids.some((id) => canTake(id, minute)));
				if (isFree) expected.push(minute);
				counts[isFree ? 'offered' : 'refused']++;
				const others = query.needs.slice(1).flat();
				for (const id of query.needs[0])
					expect(await books(minute, [id, ...others])).toBe(
						[id, ...others].every((one) => canTake(one, minute))
					);
				if (offered.has(minute))
					expect(offered.get(minute).every((id) => canTake(id, minute))).toBe(true);
			}
			expect(slots.map(({ startsAt }) => (Date.parse(startsAt) - first) / MINUTE)).toEqual(
				expected
			);
		}
	);
	await fc.assert(property, { seed: 22, numRuns: 150 });
	expect(Math.min(counts.offered, counts.refused)).toBeGreaterThan(500);
});
