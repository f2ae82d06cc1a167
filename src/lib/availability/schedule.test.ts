import { expect, test } from 'vitest';
import { dayFromParts } from '../core/day.js';
import { readEvent } from '../core/read-event.js';
import { getZone } from '../core/zone.js';
import { Schedule } from './schedule.js';

const zone = getZone('Europe/Paris');
const monday = dayFromParts(2027, 1, 4);
const event = (start, end, more = {}) => readEvent({ start, end, ...more }, zone);

test('a resource’s hours replace its parent’s, and those the calendar’s', () => {
	const resources = [
		{ id: 'own', parentId: 1, workingHours: { start: 22, end: 6 } },
		{ id: 'child', parentId: 1 },
		{ id: 'grandchild', parentId: 'child' },
		{
			id: 1,
			workingHours: [
				{ start: 8, end: 12 },
				{ start: 13, end: 17 }
			]
		},
		{ id: 'never', workingHours: [] },
		{ id: 'plain' }
	];
	const schedule = new Schedule({ workingHours: { start: 9, end: 10 }, resources }, zone);
	const off = (id) =>
		schedule
			.offHoursOn(monday, id)
			.map(({ from, to }) => `${from / 60}-${to / 60}`)
			.join();
	expect(['own', 'grandchild', 'never', 'plain', undefined].map(off)).toEqual([
		'6-22',
		'0-8,12-13,17-24',
		'0-24',
		'0-9,10-24',
		'0-9,10-24'
	]);
});

test('a slot with dates and no hours blocks whole days, also for the resources below', () => {
	const slot = { from: '2027-01-04', until: '2027-01-05', resourceId: 'floor', label: 'Painting' };
	const resources = [{ id: 'floor' }, { id: 'room', parentId: 'floor' }, { id: 'hall' }];
	const schedule = new Schedule({ blockedSlots: [slot], resources }, zone);
	const whole = [{ from: 0, to: 1440, slot }];
	expect([-1, 0, 1, 2].map((days) => schedule.blockedOn(monday + days, 'room'))).toEqual([
		[],
		whole,
		whole,
		[]
	]);
	expect(
		schedule.findBlock(event('2027-01-05', '2027-01-09', { resourceIds: ['hall', 'room'] }))
	).toBe(slot);
	expect(
		schedule.findBlock(event('2027-01-05', '2027-01-09', { resourceId: 'hall' }))
	).toBeUndefined();
});

test('a long event is checked against dates at any distance', () => {
	const lease = event('2027-01-04T12:00', '2127-01-04T12:00');
	const read = (availability) => new Schedule(availability, zone);
	expect(read({ disabledDates: ['2099-05-05'] }).findBlock(lease)).toEqual({});
	expect(read({ disabledDates: ['2127-01-05'] }).findBlock(lease)).toBeUndefined();
	expect(
		read({ blockedSlots: [{ day: 3, start: 1, end: 2, from: '2100-01-01' }] }).findBlock(lease)
	).toBeDefined();
	expect(
		read({ workingHours: { start: 0, end: 24, until: '2127-01-03' } }).isOutsideHours(lease)
	).toBe(true);
});

test.each([
	[
		{
			resources: [
				{ id: 'a', parentId: 'b' },
				{ id: 'b', parentId: 'a' }
			]
		},
		'Resource "b": parentId makes a loop: b → a → b'
	],
	[{ resources: [{ id: 'a', parentId: 'a' }] }, 'makes a loop: a → a'],
	[
		{ resources: [{ id: 'a', parentId: 'x' }] },
		'Resource "a": parentId "x" is not one of the resources'
	],
	[{ resources: [{ id: 'a', parentId: ['x'] }] }, 'parentId is a list, not one id'],
	[{ resources: [{ id: 1 }, { id: '1' }] }, 'the id "1" twice'],
	[{ resources: [{ label: 'Ann' }] }, 'resources[0].id is undefined'],
	[{ resources: [{ id: 'a', capacity: 1.5 }] }, 'Resource "a": capacity is 1.5'],
	[
		{ resources: [{ id: 'a', workingHours: '9-17' }] },
		'Resource "a": workingHours is "9-17", not hours such as'
	],
	[{ workingHours: [{ start: 9, end: 12 }, { start: 13 }] }, 'workingHours[1].end'],
	[{ workingHours: { startTime: '9:00', endTime: '17:00' } }, 'workingHours.start is missing'],
	[
		{ workingHours: { start: 9, end: 17, from: '2027-02-01', until: '2027-01-01' } },
		'until "2027-01-01" is before its from'
	],
	[{ blockedSlots: [{ from: 'soon' }] }, 'blockedSlots[0].from "soon"'],
	[
		{ blockedSlots: [{ label: 'Lunch', startTime: 12 }] },
		'blockedSlots[0] is an object with no hours, days or dates'
	],
	[{ disabledDates: ['2027-02-30'] }, 'disabledDates[0] "2027-02-30"']
])('%j is named', (availability, message) => {
	expect(() => new Schedule(availability, zone)).toThrow(message);
	const errors = [];
	new Schedule(availability, zone, (error) => errors.push(error.message));
	expect(errors).toEqual([expect.stringContaining(message)]);
});
