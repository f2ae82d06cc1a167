import type { TimeInput } from './event.js';

/** Hours in which work is done. A time is `12.5`, `'12:30'` or `'2:30 PM'`. */
export interface WorkingHours {
	start: number | string;
	/** An end before the start is on the next day. */
	end: number | string;
	/** ISO weekdays; every day by default. */
	days?: readonly number[];
	/** The first date on which these hours begin. */
	from?: TimeInput;
	/** The last date on which these hours begin. */
	until?: TimeInput;
}
