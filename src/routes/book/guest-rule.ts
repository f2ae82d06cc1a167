import type { Rule } from 'daytide/core';
import { dateIn, daysAfter } from '../dates.js';
import { timezone } from '../front-desk/centre.js';

/** The caller of the booking page's writes. */
export const GUEST = 'Booking page';
/** How long a guest has the court. */
export const SESSION_MINUTES = 60;
/** The minutes between the starts on offer. */
export const STEP_MINUTES = 30;
/** How many days after today a guest may book. */
export const DAYS_AHEAD = 28;
/** The most characters in a guest's name. */
export const MAX_NAME = 80;
/** The most characters in a mail address. */
export const MAX_EMAIL = 254;

/** Holds guests to the times that the page offers; the front desk may book others. */
export const guestRule: Rule<unknown> = {
	id: 'guest',
	evaluate({ type, event }, { caller, now }) {
		const message = caller === GUEST && type === 'create' && rejectionOf(+event.start, +now);
		return message ? { passed: false, severity: 'error', message } : { passed: true };
	}
};

function rejectionOf(start: number, now: number): string | undefined {
	if (start < now) return 'That time has passed';
	if (dateIn(timezone, start) > daysAfter(dateIn(timezone, now), DAYS_AHEAD))
		return `Courts can be booked ${DAYS_AHEAD} days ahead at most`;
	// The centre's zone is whole hours from UTC.
	if (start % (STEP_MINUTES * 60_000)) return `Sessions start every ${STEP_MINUTES} minutes`;
}
