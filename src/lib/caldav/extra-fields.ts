import { parseBody } from '../adapters/request.js';
import type { TimelineEvent } from '../core/event.js';
import { patchBetween } from '../core/patch.js';
import type { ICalData } from '../ical/format/ical-data.js';
import { unescapeText, type ContentLine } from '../ical/format/lines.js';
import { textLine } from '../ical/format/serialize.js';

const PROPERTY = 'X-DAYTIDE-FIELDS';
// Reading any of these from the extra line would let it contradict the event's real properties.
const IN_ICALENDAR = new Set(
	`id title start end allDay timezone rrule overrides seriesId originalStart version ical
	description location status privacy freeBusyStatus category tags color url urlLabel organizer
	attendees subtitle resourceId resourceIds editable`.split(/\s+/)
);

/** The line that stores an event's `data` and its other fields that iCalendar has no property for. */
export function extraFieldLines(event: TimelineEvent): readonly ContentLine[] {
	const json = JSON.stringify(extraFieldsOf(event));
	// Lines cannot hold these, though JSON can.
	const escape = (sign: string): string => `\\u${sign.charCodeAt(0).toString(16).padStart(4, '0')}`;
	return textLine(PROPERTY, json === '{}' ? '' : json.replace(/[\x7f-\x9f\u2028\u2029]/g, escape));
}

/** Moves the extra fields of an event and of its changed occurrences out of their `ical`. */
export function restoreExtraFields(event: TimelineEvent): void {
	const fields = takeExtraFields(event);
	Object.assign(event, fields);
	for (const patch of Object.values(event.overrides ?? {})) {
		if (!patch?.ical) continue;
		const changes = patchBetween(fields, takeExtraFields(patch));
		for (const [name, value] of Object.entries(changes))
			Object.assign(patch, { [name]: value ?? null });
	}
}

function takeExtraFields({ ical }: { ical?: unknown }): TimelineEvent {
	const data = ical as ICalData;
	const isExtra = (line: string): boolean => line.startsWith(`${PROPERTY}:`);
	const line = data.lines.find(isExtra);
	if (line) data.lines = data.lines.filter((each) => !isExtra(each));
	const fields = line && parseBody(unescapeText(line.slice(PROPERTY.length + 1)));
	return extraFieldsOf(typeof fields === 'object' ? (fields ?? {}) : {}) as TimelineEvent;
}

function extraFieldsOf(event: object): object {
	const isExtra = ([name, value]: [string, unknown]): boolean =>
		!IN_ICALENDAR.has(name) && name !== '__proto__' && value !== null;
	return Object.fromEntries(Object.entries(event).filter(isExtra));
}
