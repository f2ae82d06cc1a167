import { show, toError } from '../core/errors.js';
import type { Placement, TimelineEvent } from '../core/event.js';
import type { CalendarZones } from './calendar-zones.js';
import { propertyOf, textOf, type Component } from './components.js';
import { readFields } from './fields.js';
import { parameterOf, type Property } from './lines.js';
import { placeBetween, readDuration, readTime, type Duration, type Time } from './times.js';
import type { Warn } from './warnings.js';
import { asDates } from './whole-days.js';

/** One VEVENT: a single event, a series without its exceptions, or one of those. */
export interface Entry {
	event: TimelineEvent;
	start: Time;
	sequence: number;
	recurrenceId?: Time;
	/** Whether it changes the occurrences after its own too. */
	thisAndFuture: boolean;
	component: Component;
	zones: CalendarZones;
	warn: Warn;
}

/** Reads a property's value, or warns of the fault and of what follows from it. */
export function attempt<T>(
	property: Property | undefined,
	warn: Warn,
	outcome: string,
	read: (property: Property) => T
): T | undefined {
	try {
		return property && read(property);
	} catch (error) {
		const problem = toError(error).message.replace(
			/an ISO date.*/,
			'a date, such as 20260228T143000'
		);
		if (property) warn(property.line, `${property.name} ${problem}; ${outcome}`);
	}
}

/** Reads a VEVENT; one that cannot be placed gives a warning and nothing. */
export function readEntry(
	component: Component,
	id: string,
	zones: CalendarZones,
	warn: Warn
): Entry | undefined {
	const fields = readFields(component);
	const timeOf = (property: Property): Time => readTime(property.value, property, zones, warn);
	const leftOut = `the event ${fields.title ? `${show(fields.title)} ` : ''}is left out`;

	const original = propertyOf(component, 'RECURRENCE-ID');
	const recurrenceId = attempt(original, warn, leftOut, timeOf);
	if (original && !recurrenceId) return;
	const begins = propertyOf(component, 'DTSTART');
	if (!begins && !original) warn(component.line, `DTSTART is missing; ${leftOut}`);
	const start = begins ? attempt(begins, warn, leftOut, timeOf) : recurrenceId;
	if (!start) return;

	// Outlook writes some all-day events as times from midnight to midnight.
	const isMarked = /true/i.test(textOf(component, 'X-MICROSOFT-CDO-ALLDAYEVENT') ?? '');
	const placeUntil = (until?: Time | Duration): Placement =>
		placeBetween(...asDates(start, until, isMarked, zones), zones.floating);
	const noEnd = 'the event is shown without it';
	const place =
		attempt(propertyOf(component, 'DTEND'), warn, noEnd, (property) =>
			placeUntil(meantEnd(start, timeOf(property)))
		) ??
		attempt(propertyOf(component, 'DURATION'), warn, noEnd, ({ value }) =>
			placeUntil(readDuration(value))
		) ??
		attempt(begins ?? original, warn, leftOut, () => placeUntil());
	if (!place) return;
	return {
		event: { id, ...fields, ...place },
		start,
		sequence: Number(textOf(component, 'SEQUENCE')) || 0,
		recurrenceId,
		thisAndFuture: !!original && parameterOf(original, 'RANGE')?.toUpperCase() === 'THISANDFUTURE',
		component,
		zones,
		warn
	};
}

/** The end that a DTEND stands for, where putting it and the start in order would be wrong. */
function meantEnd(start: Time, end: Time): Time {
	// An end that a database left empty comes out as the zero of its clock, in 1970 or the year 1.
	if (end.day <= 0 && end.day < start.day - 365) throw new RangeError('is years before DTSTART');
	return end.time === undefined && end.day === start.day ? { day: end.day + 1 } : end;
}
