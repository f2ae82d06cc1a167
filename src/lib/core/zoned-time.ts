import type { TimeInput } from './event.js';
import { dateFormatter, getDefaultLocale, plainSpaces } from './intl.js';
import { readInstant } from './read-time.js';
import { getZone } from './zone.js';

/** A shifted `Date` whose local getters, such as `getHours`, give an instant's wall time in a zone. */
export function toZonedTime(date: TimeInput, timezone: string): Date {
	const zone = getZone(timezone);
	return new Date(getZone().fromWall(zone.toWall(readInstant(date, zone, 'The date'))));
}

/** The instant at which a zone's clocks show a `Date`'s local fields, or a text with no offset. */
export function fromZonedTime(date: TimeInput, timezone: string): Date {
	const zone = getZone(timezone);
	const instant = readInstant(date, zone, 'The date');
	return new Date(typeof date === 'string' ? instant : zone.fromWall(getZone().toWall(instant)));
}

/** A shifted `Date` whose local getters give the present wall time in a zone. */
export function nowInZone(timezone: string): Date {
	return toZonedTime(Date.now(), timezone);
}

/** Writes an instant as it reads in a zone, with the options of `Intl.DateTimeFormat`. */
export function formatInTimeZone(
	date: TimeInput,
	timezone: string,
	options: Intl.DateTimeFormatOptions = {},
	locale?: string
): string {
	if (typeof options === 'string') {
		throw new TypeError(
			"formatInTimeZone takes Intl options, such as { timeStyle: 'short' }, not a pattern"
		);
	}
	const zone = getZone(timezone);
	const formatter = dateFormatter(locale || getDefaultLocale(), {
		...options,
		timeZone: zone.name
	});
	return plainSpaces(formatter.format(readInstant(date, zone, 'The date')));
}
