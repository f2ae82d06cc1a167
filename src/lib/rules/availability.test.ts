import { describe, expect, test } from 'vitest';
import { createMemoryAdapter } from '../adapters/memory.js';
import { withRules } from '../adapters/with-rules.js';
import { createBookingManager } from '../booking/manager.js';
import { createHistoryStore } from '../history/store.js';
import { combineAdapters } from '../adapters/combine.js';
import { createICalAdapter } from '../ical.js';
import { createHandler } from '../server.js';
import { workingHoursOnly } from './availability.js';
import { noOverlap } from './overlap.js';

const now = () => new Date('2027-01-01');
const base = { timezone: 'UTC', now, clock: now };
const at = (id, from, to, more = {}) => ({
	id,
	title: id,
	start: `2027-01-04T${from}`,
	end: `2027-01-04T${to}`,
	...more
});

const seriesStores = [
	[
		'a guard',
		({ rules = [], ...options }) => withRules(createMemoryAdapter(), rules, { ...base, ...options })
	],
	['a history store', (options) => createHistoryStore({ ...base, ...options })]
];

describe.each([
	...seriesStores,
	['a manager', (options) => createBookingManager({ ...base, rules: [], ...options }).adapter],
	[
		'a manager on a table',
		(options) =>
			createBookingManager({ ...base, rules: [], adapter: createMemoryAdapter(), ...options })
				.adapter
	]
])('%s', (_, create) => {
	test('refuses blocked time with no rule given, as a function gives it at each write', async () => {
		const blockedSlots = [];
		const store = create({ blockedSlots: async () => blockedSlots, disabledDates: ['2027-01-05'] });
		await store.createEvent(at('a', '12:00', '13:00'));
		blockedSlots.push({ start: 12, end: 13, label: 'Lunch' });
		await expect(store.createEvent(at('b', '12:30', '14:00'))).rejects.toThrow(
			'Not available: Lunch'
		);
		await expect(store.updateEvent('a', { start: '2027-01-05T09:00' })).rejects.toThrow(
			/^Not available$/
		);
		await store.updateEvent('a', { title: 'Renamed' });
	});

	test('refuses a resource that is not listed, but lets an event stay in one that was dropped', async () => {
		const resources = [{ id: 'ann' }, { id: 7 }];
		const store = create({ resources: () => resources });
		await store.createEvent(at('a', '09:00', '10:00', { resourceIds: ['ann', 7] }));
		const unknown = 'resourceId "anne" is not one of the resources';
		await expect(
			store.createEvent(at('b', '09:00', '10:00', { resourceIds: [7, 'anne'] }))
		).rejects.toThrow(unknown);
		await expect(store.updateEvent('a', { resourceId: 'anne' })).rejects.toThrow(unknown);
		resources.pop();
		await store.updateEvent('a', { title: 'Renamed' });
		await store.deleteEvent('a');
	});

	test('counts capacity by the events at one moment', async () => {
		const store = create({ rules: [noOverlap], resources: [{ id: 'gym', capacity: 2 }] });
		const book = (...fields) => store.createEvent(at(...fields, { resourceId: 'gym' }));
		await book('a', '09:00', '10:00');
		await book('b', '10:00', '11:00');
		await book('c', '09:00', '11:00');
		await expect(book('d', '10:45', '12:00')).rejects.toThrow('Overlaps b');
	});

	test('checks a buffer that grows, and lets it lie outside the hours', async () => {
		const store = create({
			rules: [noOverlap, workingHoursOnly],
			workingHours: { start: 9, end: 12 }
		});
		await store.createEvent(at('a', '09:00', '10:00', { buffer: { before: 60, after: 10 } }));
		await store.createEvent(at('b', '10:20', '11:00', { buffer: { before: 10 } }));
		await expect(store.updateEvent('a', { buffer: { after: 11 } })).rejects.toThrow('Overlaps b');
	});

	test('fails a write whose availability cannot be loaded', async () => {
		const store = create({ disabledDates: () => Promise.reject(new Error('Down')) });
		await expect(store.createEvent(at('a', '09:00', '10:00'))).rejects.toThrow('Down');
	});
});

describe.each(seriesStores)('in %s, a series', (_, create) => {
	const weekly = at('s', '09:00', '10:00', { rrule: 'FREQ=WEEKLY', resourceIds: ['ann', 'room'] });

	test('is refused for a holiday decades ahead in any of its resources', async () => {
		const store = create({
			blockedSlots: [{ from: '2060-08-01', until: '2060-08-14', resourceId: 'room' }]
		});
		await expect(store.createEvent(weekly)).rejects.toThrow('Not available (Aug 2, 2060)');
	});

	test('meets a distant event with nothing but their buffers', async () => {
		const store = create({ rules: [noOverlap] });
		await store.createEvent({
			title: 'x',
			start: '2060-08-03T10:00',
			resourceId: 'room',
			buffer: { before: 1430 }
		});
		await expect(store.createEvent({ ...weekly, buffer: { after: 11 } })).rejects.toThrow(
			'Overlaps x'
		);
		await store.createEvent({ ...weekly, buffer: { after: 10 } });
	});

	test('holds the resources that an exception names, and nothing as a background', async () => {
		const store = create({ rules: [noOverlap] });
		await store.createEvent({
			...weekly,
			overrides: { '2027-01-04': { resourceIds: 'bob, hall' } }
		});
		await store.createEvent({ ...weekly, id: 'shade', display: 'background' });
		await store.createEvent(at('a', '09:00', '10:00', { resourceId: 'room' }));
		await expect(
			store.createEvent(at('b', '09:00', '10:00', { resourceId: 'hall' }))
		).rejects.toThrow('Overlaps s');
	});
});

test('a list or a feed for a resource that the store does not have is an error', async () => {
	const manager = createBookingManager({ resources: async () => [{ id: 'ann' }] });
	const message = 'resourceId "anne" is not one of the resources';
	expect(await manager.listAppointments({ resourceId: 'ann' })).toEqual([]);
	await expect(manager.listAppointments({ resourceId: 'anne' })).rejects.toThrow(message);
	const handle = createHandler({ adapter: manager.adapter, authorize: () => true });
	const get = (id) => handle(new Request(`http://localhost/events.ics?resourceId=${id}`));
	expect((await get('ann')).status).toBe(200);
	expect(await (await get('anne')).json()).toMatchObject({ status: 400, detail: message });
});

test('a feed’s transparent birthday does not block its day', async () => {
	const file = (transparency) =>
		[
			'BEGIN:VCALENDAR',
			'BEGIN:VEVENT',
			'UID:b',
			'SUMMARY:Birthday',
			'DTSTART;VALUE=DATE:19900104',
			'RRULE:FREQ=YEARLY',
			`TRANSP:${transparency}`,
			'END:VEVENT',
			'END:VCALENDAR'
		].join('\r\n');
	const book = (transparency) => {
		const feed = createICalAdapter({
			url: 'http://localhost/feed.ics',
			fetch: async () => new Response(file(transparency))
		});
		return withRules(combineAdapters([createMemoryAdapter(), feed]), [noOverlap], base).createEvent(
			at('a', '09:00', '10:00')
		);
	};
	await book('TRANSPARENT');
	await expect(book('OPAQUE')).rejects.toThrow('Overlaps Birthday');
});
