import {
	maxDuration,
	minDuration,
	noOverlap,
	workingHoursOnly,
	type BlockedSlot,
	type Rule,
	type WorkingHours
} from 'daytide/core';

/** The centre's zone, in which its hours and sample bookings are written. */
export const timezone = 'Europe/Lisbon';

/** When the centre is open, every day. */
export const openingHours = { start: 8, end: 22 } satisfies WorkingHours;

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
export const upkeep: BlockedSlot[] = [
	{ resourceId: 'tennis-2', start: 13, end: 14, label: 'Watering' }
];

/** The colour of each kind of booking. */
export const colorMap = {
	Members: '#2563eb',
	Coaching: '#059669',
	League: '#d97706',
	Visitors: '#9333ea'
};

/** What every booking must pass, in the page as on a server. */
export const rules: Rule<unknown>[] = [
	noOverlap,
	workingHoursOnly,
	minDuration(30),
	maxDuration(240)
];
