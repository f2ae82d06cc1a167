import {
	maxDuration,
	minDuration,
	noOverlap,
	workingHoursOnly,
	type BlockedSlot,
	type Rule,
	type WorkingHours
} from 'daytide/core';
import { dateIn, instantIn } from '../dates.js';

/** The centre's zone, in which its hours and sample bookings are written. */
export const timezone = 'Europe/Lisbon';

/** When the centre is open, every day. */
export const openingHours = { start: 8, end: 22 } satisfies WorkingHours;

/** The centre's own words. */
export const labels = {
	outsideHours: 'The centre is closed',
	newEvent: 'New booking',
	// That may have been the desk itself, by an undo in the booking's history.
	changedElsewhere: 'This booking has been changed since, so your change was not saved.'
};

/** What can be booked. */
export const courts = [
	{ id: 'tennis-1', label: 'Centre court', group: 'Tennis' },
	{ id: 'tennis-2', label: 'Clay court', group: 'Tennis' },
	{ id: 'padel-1', label: 'Padel 1', group: 'Padel' },
	{ id: 'padel-2', label: 'Padel 2', group: 'Padel' },
	{ id: 'squash-1', label: 'Squash 1', group: 'Squash' },
	{ id: 'squash-2', label: 'Squash 2', group: 'Squash' }
];

/** Time within the opening hours in which a court is closed. */
export const upkeep = [
	{ resourceId: 'tennis-2', start: '13:00', end: '14:00', label: 'Watering' }
] satisfies BlockedSlot[];

/** The colour of each kind of booking. */
export const colorMap = {
	Members: '#2563eb',
	Coaching: '#059669',
	League: '#d97706',
	Visitors: '#9333ea',
	Online: '#db2777'
};

/** What a server must know of the courts; the calendar has it from `resources` and `blockedSlots`. */
const openCourt: Rule<unknown> = {
	id: 'open-court',
	evaluate({ event: { resourceId, start, end } }) {
		const court = courts.find(({ id }) => id === resourceId);
		if (!court) return { passed: false, severity: 'error', message: 'Choose one of the courts' };
		const at = (time: string): number =>
			Date.parse(instantIn(timezone, dateIn(timezone, start), time));
		const closed = upkeep.find(
			(slot) => slot.resourceId === court.id && +start < at(slot.end) && +end > at(slot.start)
		);
		if (!closed) return { passed: true };
		const message = `${court.label} is closed then: ${closed.label}`;
		return { passed: false, severity: 'error', message };
	}
};

/** The booking manager takes no series; this says so in the centre's words. */
const noRepeats: Rule<unknown> = {
	id: 'no-repeats',
	evaluate: ({ event }) =>
		event.seriesId
			? {
					passed: false,
					severity: 'error',
					message: 'A booking cannot repeat: book each day by itself'
				}
			: { passed: true }
};

/** What every booking must pass, in the page as on the server. */
export const rules: Rule<unknown>[] = [
	noRepeats,
	noOverlap,
	workingHoursOnly,
	minDuration(30),
	maxDuration(240)
];

/** All that the server checks of a booking. */
export const serverRules: Rule<unknown>[] = [...rules, openCourt];
