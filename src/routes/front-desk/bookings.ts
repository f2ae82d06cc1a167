import type { Sample } from '../api/sample-log.js';
import { dateIn, DAY_MS, daysAfter, instantIn } from '../dates.js';
import { courts, timezone, type colorMap } from './centre.js';

type Category = keyof typeof colorMap;

/** Bookings that wait for a court; `duration` is in minutes. */
export const requests: { title: string; category: Category; duration: number; wish: string }[] = [
	{ title: 'Birthday doubles', category: 'Visitors', duration: 90, wish: 'Padel, afternoon' },
	{ title: 'Trial lesson', category: 'Coaching', duration: 60, wish: 'Tennis, any time' },
	{ title: 'Ladder replay', category: 'League', duration: 45, wish: 'Squash, lunchtime' },
	{ title: 'Club practice', category: 'Members', duration: 120, wish: 'Any court' }
];

// One day for each court, all clear of the upkeep; the courts swap them from day to day.
const DAYS: [hours: string, title: string, category: Category][][] = [
	[
		['08:00-09:30', 'Early doubles', 'Members'],
		['10:00-12:00', 'Junior squad', 'Coaching'],
		['17:00-20:00', 'County cup', 'League']
	],
	[
		['09:00-10:00', 'Private lesson', 'Coaching'],
		['11:00-12:30', 'Hotel guests', 'Visitors'],
		['15:00-16:30', 'Seniors’ social', 'Members'],
		['19:00-21:00', 'Club night', 'Members']
	],
	[
		['08:30-10:00', 'Morning four', 'Members'],
		['12:00-13:00', 'Office league', 'League'],
		['16:00-18:00', 'After-school club', 'Coaching']
	],
	[
		['10:30-12:00', 'Beginners’ course', 'Coaching'],
		['14:00-15:30', 'Pay and play', 'Visitors'],
		['18:00-21:00', 'Division two', 'League']
	],
	[
		['08:00-09:00', 'Solo practice', 'Members'],
		['11:30-13:00', 'Ladder match', 'League'],
		['17:30-19:00', 'Team outing', 'Visitors']
	],
	[
		['09:30-11:00', 'University team', 'Visitors'],
		['14:30-16:00', 'Footwork clinic', 'Coaching'],
		['20:00-21:30', 'Late singles', 'Members']
	]
];

/** Sample bookings from a week before `now` to some days after; a date always has the same ones. */
export function sampleBookings(now: Date, daysAhead: number): Sample[] {
	const today = dateIn(timezone, now);
	const dates = Array.from({ length: 8 + daysAhead }, (_, index) => daysAfter(today, index - 7));
	return dates.flatMap((date) =>
		courts.flatMap(({ id: resourceId }, court) => {
			const rotation = Date.parse(date) / DAY_MS + court;
			return DAYS[rotation % DAYS.length].map(([hours, title, category], index): Sample => {
				const [start, end] = hours.split('-').map((time) => instantIn(timezone, date, time));
				const id = `${date}-${resourceId}-${index}`;
				return { id, title, category, resourceId, start, end, status: 'confirmed' };
			});
		})
	);
}
