import { EventInputError, toError } from '../../core/errors.js';
import type { Placement, TimelineEvent } from '../../core/event.js';
import { applyPatch } from '../../core/patch.js';
import { isSeries } from '../../core/span.js';
import { getZone, zoneOr, type Zone } from '../../core/zone.js';
import { placeAt, produces, wallStart } from '../../recurrence/wall-series.js';
import { writeRule } from '../../recurrence/write-rule.js';
import { STATUSES, TEXT_PROPERTIES } from '../read/fields.js';
import type { Series } from '../read/series.js';
import { standardSeries } from './series.js';
import {
	componentLines,
	contentLine,
	dateTimeText,
	escapeText,
	textLine
} from '../format/serialize.js';

/** What the events of one file share. */
export interface WriteContext {
	/** The zone of series that have none. */
	zone: Zone;
	/** The instant for DTSTAMP. */
	stamp: number;
	/** Filled with each zone that a TZID names, and the first year that it is needed for. */
	zones: Map<Zone, number>;
}

/** An event's VEVENT and one for each changed occurrence; `extra` lines, such as ATTENDEE, go in all. */
export function eventLines(
	event: TimelineEvent,
	context: WriteContext,
	extra: string[] = []
): string[] {
	const component = (shown: TimelineEvent, times: string[]): string[] =>
		componentLines('VEVENT', [
			...textLine('UID', event.id),
			`DTSTAMP:${dateTimeText(context.stamp)}Z`,
			...times,
			...fieldLines(shown),
			...extra
		]);
	if (!isSeries(event)) return component(event, placeLines(event, getZone('UTC'), context));

	const zone = zoneOr(event.timezone, context.zone);
	let series: Series | undefined;
	try {
		series = standardSeries(event, zone);
	} catch (error) {
		throw new EventInputError(event.id, 'rrule or overrides', toError(error).message);
	}
	if (!series) return [];
	// Outlook refuses an RDATE with no rule, which a single date does not need.
	if (!series.rules.length && series.exceptions.size === 1) {
		const only = { ...event, ...placeAt(series, series.start) };
		const shown = applyPatch(only, series.exceptions.get(series.start) ?? {}, zone);
		return component(shown, placeLines(shown, getZone('UTC'), context));
	}
	const wallLine = (name: string, wall: number): string =>
		timeLine(name, wall, event.allDay, zone, context);
	const times = [
		wallLine('DTSTART', series.start),
		...placeLines({ ...event, ...placeAt(series, series.start) }, zone, context).slice(1),
		...series.rules.map((rule) => `RRULE:${writeRule(rule)}`)
	];
	// With no rule, ical.js takes only the RDATEs for occurrences; RFC 5545 has doubles ignored.
	if (!series.rules.length) times.push(wallLine('RDATE', series.start));
	const changed: string[][] = [];
	for (const [wall, patch] of [...series.exceptions].sort(([a], [b]) => a - b)) {
		const isInRule = wall === series.start || produces(series, wall);
		// An EXDATE that excludes nothing makes ical.js miss the next one.
		if (!patch && isInRule) times.push(wallLine('EXDATE', wall));
		if (patch && !isInRule) times.push(wallLine('RDATE', wall));
		if (!patch || !Object.keys(patch).length) continue;
		const shown = applyPatch({ ...event, ...placeAt(series, wall) }, patch, zone);
		changed.push(
			component(shown, [wallLine('RECURRENCE-ID', wall), ...placeLines(shown, zone, context)])
		);
	}
	return [component(event, times), ...changed].flat();
}

function placeLines(
	{ start, end, allDay }: Placement,
	zone: Zone,
	context: WriteContext
): string[] {
	const line = (name: string, date: Date): string => {
		const wall = wallStart({ start: date, allDay }, zone);
		// Only UTC can name the second of two equal wall times.
		return allDay || zone.fromWall(wall) === +date
			? timeLine(name, wall, allDay, zone, context)
			: `${name}:${dateTimeText(+date)}Z`;
	};
	// DTEND must be later than DTSTART; without it, an event has no length.
	const hasLength = Math.floor(+end / 1000) > Math.floor(+start / 1000);
	return hasLength ? [line('DTSTART', start), line('DTEND', end)] : [line('DTSTART', start)];
}

function timeLine(
	name: string,
	wall: number,
	allDay: boolean | undefined,
	zone: Zone,
	{ zones }: WriteContext
): string {
	const text = dateTimeText(wall);
	if (allDay) return contentLine(name, text.slice(0, 8), { VALUE: 'DATE' });
	if (zone.name === 'UTC') return contentLine(name, `${text}Z`);
	zones.set(zone, Math.min(+text.slice(0, 4), zones.get(zone) ?? Infinity));
	return contentLine(name, text, { TZID: zone.name });
}

function fieldLines(event: TimelineEvent): string[] {
	const { title, status, color = '', category, tags = [] } = event;
	const lines = [
		contentLine('SUMMARY', escapeText(title)),
		...TEXT_PROPERTIES.flatMap(([field, name]) => textLine(name, event[field])),
		// COLOR may only hold a colour's CSS name.
		...textLine(/^[a-z]+$/i.test(color) ? 'COLOR' : 'X-DAYTIDE-COLOR', color)
	];
	if (status && STATUSES.includes(status)) lines.push(`STATUS:${status.toUpperCase()}`);
	if (event.privacy) lines.push(`CLASS:${event.privacy.toUpperCase()}`);
	if (event.freeBusyStatus)
		lines.push(`TRANSP:${event.freeBusyStatus === 'free' ? 'TRANSPARENT' : 'OPAQUE'}`);
	const names = [category ?? '', ...tags].filter(Boolean).map(escapeText).join();
	if (names)
		lines.push(contentLine('CATEGORIES', names, category ? {} : { 'X-DAYTIDE-TAGS': 'ONLY' }));
	return lines;
}
