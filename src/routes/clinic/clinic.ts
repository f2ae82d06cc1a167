import type { CalendarProps, EventInput, ResourceInput } from 'daytide';
import { dateIn, daysAfter } from '../dates.js';

type Clinic = Pick<CalendarProps, 'timezone' | 'resources' | 'workingHours' | 'blockedSlots'>;

const timezone = 'Europe/Lisbon';

/** The room is cleaned and the notes are written after each visit. */
export const buffer = { after: 15 };

// prettier-ignore
export const resources: ResourceInput[] = [
	{ id: 'physio', label: 'Physio', group: 'Therapists', color: '#0d9488', workingHours: [{ start: 8, end: 12 }, { start: 13, end: 17 }] },
	{ id: 'sports', label: 'Sports physio', group: 'Therapists', color: '#6366f1', workingHours: { start: 11, end: 19 } },
	{ id: 'massage', label: 'Massage', group: 'Therapists', color: '#db2777', workingHours: { start: 8, end: 14 } },
	{ id: 'osteopath', label: 'Osteopath', group: 'Therapists', color: '#d97706' },
	{ id: 'room1', label: 'Room 1', group: 'Rooms' },
	{ id: 'room2', label: 'Room 2', group: 'Rooms' },
	{ id: 'gym', label: 'Gym', group: 'Rooms', capacity: 3 }
];

const VISITS = [
	['Knee assessment', '08:30', '09:30', 'physio', 'room1'],
	['Back massage', '09:00', '10:00', 'massage', 'room2'],
	['Shoulder follow-up', '10:15', '11:00', 'physio', 'room1'],
	['Running analysis', '11:30', '12:30', 'sports', 'gym'],
	['Neck massage', '12:00', '12:45', 'massage', 'room2'],
	['Hip exercises', '14:00', '15:00', 'physio', 'gym'],
	['Return to sport', '14:30', '16:00', 'sports', 'gym']
];

/** Returns who works when, and a week of sample visits from today on. */
export function sampleClinic(): { availability: Clinic; events: EventInput[] } {
	const today = dateIn(timezone, new Date());
	const availability = {
		timezone,
		resources,
		workingHours: { start: 8, end: 19 },
		blockedSlots: [
			{ resourceId: 'osteopath', from: today, until: daysAfter(today, 2), label: 'Holiday' }
		]
	};
	const dates = [0, 1, 2, 3, 4, 5, 6].map((days) => daysAfter(today, days));
	const events = dates.flatMap((date): EventInput[] => [
		...VISITS.map(([title, start, end, ...resourceIds]) => ({
			id: `${date} ${start}`,
			title,
			start: `${date}T${start}`,
			end: `${date}T${end}`,
			resourceIds,
			buffer
		})),
		{
			id: `${date} open`,
			title: 'Open gym',
			start: `${date}T16:30`,
			end: `${date}T19:00`,
			resourceId: 'gym',
			display: 'background'
		}
	]);
	return { availability, events };
}
