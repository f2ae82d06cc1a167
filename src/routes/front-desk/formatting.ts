import { formatInTimeZone } from 'daytide/core';
import { courts, timezone } from './centre.js';

/** An instant as the centre's clocks show it: `14:30`. */
export function clockTime(instant: string): string {
	const options = { hour: '2-digit', minute: '2-digit' } as const;
	return formatInTimeZone(new Date(instant), timezone, options, 'en-GB');
}

/** The centre's day at an instant: `Mon 2 Mar`, or in full. */
export function dayName(instant: string, length: 'short' | 'long' = 'short'): string {
	const options = { weekday: length, day: 'numeric', month: length } as const;
	return formatInTimeZone(new Date(instant), timezone, options, 'en-GB');
}

/** What a court is called. */
export function courtName(id: unknown): string {
	return courts.find((court) => court.id === id)?.label ?? String(id);
}
