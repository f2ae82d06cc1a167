import type { BlockedSlot, EventInput, ResourceInput } from 'daytide';
import { dateIn, daysAfter } from '../dates.js';

export const timezone = 'Europe/London';

/** A ward's own row holds the shifts that nobody has taken yet. */
export const staff: ResourceInput[] = [
	{ id: 'emergency', label: 'Emergency', capacity: 9, color: '#dc2626' },
	{ id: 'doctor', label: 'Doctor', parentId: 'emergency', color: '#6366f1' },
	{ id: 'nurse1', label: 'Nurse 1', parentId: 'emergency', color: '#0d9488' },
	{ id: 'student', label: 'Student', parentId: 'nurse1', color: '#0d9488' },
	{ id: 'bank', label: 'Bank nurse', parentId: 'emergency', color: '#0d9488' },
	{ id: 'maternity', label: 'Maternity', capacity: 9, color: '#dc2626' },
	{ id: 'midwife1', label: 'Midwife 1', parentId: 'maternity', color: '#db2777' },
	{ id: 'midwife2', label: 'Midwife 2', parentId: 'maternity', color: '#db2777' }
];

/** Who works which hours, on which nights of a week that begins today. */
const PATTERN = [
	['emergency', 'Unfilled', '20:00', '07:00', [0]],
	['doctor', 'On call', '19:00', '07:00', [0, 1, 4, 5]],
	['nurse1', 'Night', '20:00', '07:00', [0, 2, 3, 6]],
	['student', 'Shadowing', '20:00', '02:00', [0, 2, 3, 6]],
	['midwife1', 'Night', '21:00', '07:30', [0, 1, 2, 3]],
	['midwife2', 'Night', '21:00', '07:30', [4, 5, 6]]
] as const;

/** Returns five weeks of sample shifts around today, and one midwife's leave. */
export function sampleRota(): { shifts: EventInput[]; today: string; blockedSlots: BlockedSlot[] } {
	const today = dateIn(timezone, new Date());
	const shifts = [-14, -7, 0, 7, 14].flatMap((week) =>
		PATTERN.flatMap(([resourceId, title, start, end, nights]) =>
			nights.map((night): EventInput => {
				const date = daysAfter(today, week + night);
				return {
					id: `${resourceId} ${date}`,
					title,
					start: `${date}T${start}`,
					end: `${daysAfter(date, 1)}T${end}`,
					resourceId,
					// Eleven hours of rest follow each shift.
					buffer: { after: 11 * 60 },
					// A student's shift moves with the mentor's.
					groupId: /nurse1|student/.test(resourceId) ? `mentoring ${date}` : undefined
				};
			})
		)
	);
	const leave = { start: 18, end: 8, from: today, until: daysAfter(today, 2), label: 'Leave' };
	return { shifts, today, blockedSlots: [{ ...leave, resourceId: 'midwife2' }] };
}
