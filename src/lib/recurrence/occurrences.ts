import { DAY_MS, dayToDate, dayToIso, localDay } from '../core/day.js';
import { EventInputError, show, toError } from '../core/errors.js';
import type { EventInput, TimelineEvent } from '../core/event.js';
import { applyPatch } from '../core/patch.js';
import { dayOf, instantOf, isDateAlone, readMoment } from '../core/read-time.js';
import { touches, type Span } from '../core/span.js';
import { zoneOr, type Zone } from '../core/zone.js';
import { modulo } from './rule-times.js';
import { startsOf } from './starts.js';

/**
 * A series' occurrences that touch a span, in no set order; a bad rule throws an
 * `EventInputError`, as does a bad override unless `onerror` takes it and the rest go on.
 */
export function occurrencesOf<T>(
	series: TimelineEvent<T>,
	span: Span,
	displayZone: Zone,
	onerror?: (error: Error) => void
): TimelineEvent<T>[] {
	const zone = zoneOr(series.timezone, displayZone);
	let starts: Set<number>;
	try {
		starts = startsOf(series, span, zone);
	} catch (error) {
		throw new EventInputError(series.id, 'rrule', toError(error).message);
	}

	const occurrenceAt = occurrenceMaker(series);
	const changed = new Map<number, TimelineEvent<T> | null>();
	for (const [key, patch] of Object.entries(series.overrides ?? {})) {
		if (patch === undefined) continue;
		try {
			const start = readKey(key, series, zone);
			changed.set(start, patch === null ? null : patched(occurrenceAt(start), patch, zone));
			starts.delete(start);
		} catch (error) {
			// A patch's own error already names the event, by the id of the occurrence.
			const problem = toError(error).message.replace(/^Event ".*?": /, '');
			const fault = new EventInputError(series.id, 'overrides', `at ${show(key)}: ${problem}`);
			if (!onerror) throw fault;
			onerror(fault);
		}
	}

	const occurrences: TimelineEvent<T>[] = [];
	for (const start of starts) occurrences.push(occurrenceAt(start));
	for (const event of changed.values()) if (event && touches(event, span)) occurrences.push(event);
	return occurrences;
}

/** Builds the occurrence at an instant, or on a day when the series is all-day. */
function occurrenceMaker<T>(series: TimelineEvent<T>): (start: number) => TimelineEvent<T> {
	const { id, allDay, start, end } = series;
	// A copy that only overwrites fields is several times faster than one that adds some.
	const shared = withoutRule({ seriesId: id, originalStart: start, ...series });
	const length = allDay ? localDay(end) - localDay(start) : end.getTime() - start.getTime();
	const toDate = allDay ? dayToDate : (instant: number): Date => new Date(instant);
	return (at) => ({
		...shared,
		id: `${id}@${allDay ? dayToIso(at) : toDate(at).toISOString()}`,
		start: toDate(at),
		end: toDate(at + length),
		seriesId: id,
		originalStart: toDate(at)
	});
}

/** The instant that an override's key stands for, or the day when the series is all-day. */
export function readKey(key: string, series: TimelineEvent<unknown>, zone: Zone): number {
	const moment = readMoment(key);
	if (series.allDay) return dayOf(moment, zone);
	if (!isDateAlone(moment)) return instantOf(moment, zone);
	// A date alone means that day at the series' usual time.
	const time = modulo(zone.toWall(series.start.getTime()), DAY_MS);
	return zone.fromWall(dayOf(moment, zone) * DAY_MS + time);
}

function patched<T>(
	occurrence: TimelineEvent<T>,
	patch: Partial<EventInput<T>>,
	zone: Zone
): TimelineEvent<T> {
	if (typeof patch !== 'object') throw new TypeError(`${show(patch)} is not a patch or null`);
	const { seriesId, originalStart } = occurrence;
	return withoutRule(applyPatch(occurrence, { ...patch, seriesId, originalStart }, zone));
}

function withoutRule<T>(event: TimelineEvent<T>): TimelineEvent<T> {
	const { rrule, overrides, ...rest } = event;
	return rest;
}
