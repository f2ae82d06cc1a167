import { formatInTimeZone, fromZonedTime, type TimeInput } from 'daytide/core';

/** The length of a day on which the clocks do not change. */
export const DAY_MS = 86_400_000;

/** Returns an instant's date in a zone as `YYYY-MM-DD`, which is the Swedish format. */
export function dateIn(timezone: string, instant: TimeInput): string {
	return formatInTimeZone(instant, timezone, { dateStyle: 'short' }, 'sv');
}

/** The date some days after another. */
export function daysAfter(date: string, days: number): string {
	return new Date(Date.parse(date) + days * DAY_MS).toISOString().slice(0, 10);
}

/** Converts a date and a time such as `09:30` in a zone to ISO text in UTC. */
export function instantIn(timezone: string, date: string, time: string): string {
	return fromZonedTime(`${date}T${time}`, timezone).toISOString();
}
