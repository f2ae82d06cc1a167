import { createMemoryAdapter } from 'daytide/core';

/** The clinic's time zone. */
export const timezone = 'Europe/Lisbon';

/** In a real clinic, each `key` is a long random text in the database, shown only to its therapist. */
export const therapists = [
	{ id: 'ana', name: 'Ana', key: 'sample-key-ana' },
	{ id: 'rui', name: 'Rui', key: 'sample-key-rui' },
	{ id: 'ines', name: 'Inês', key: 'sample-key-ines' }
];

// prettier-ignore
const visits = [
	['Knee rehabilitation', 'MO,TH', '09:00', '10:00', 'ana'],
	['Shoulder assessment', 'TU', '10:30', '11:30', 'ana'],
	['Home visits', 'WE,FR', '14:00', '16:30', 'ana'],
	['Sports massage', 'MO,WE', '11:00', '12:00', 'rui'],
	['Back class', 'TU,TH', '16:00', '17:00', 'rui', 'ines'],
	['Hand therapy', 'MO,FR', '09:30', '10:30', 'ines'],
	['Team meeting', 'FR', '12:00', '13:00', 'ana', 'rui', 'ines']
];

/** The clinic's visits, of which each therapist's feed has a part. */
export const adapter = createMemoryAdapter(
	visits.map(([title, days, from, to, ...resourceIds], id) => ({
		id,
		title,
		start: `2026-01-05T${from}`,
		end: `2026-01-05T${to}`,
		rrule: `FREQ=WEEKLY;BYDAY=${days}`,
		timezone,
		resourceIds
	}))
);
