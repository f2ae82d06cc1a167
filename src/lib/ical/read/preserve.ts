import { dayFromParts } from '../../core/day.js';
import type { TimelineEvent } from '../../core/event.js';
import { spend } from '../../recurrence/budget.js';
import type { Component } from '../format/components.js';
import { groupByMapping, mappingIndexOf, sameLines, writeFields } from '../format/fields.js';
import { WRITTEN_CALENDAR_PROPERTIES, hashFields, type ICalData } from '../format/ical-data.js';
import { parameterOf, type Property } from '../format/lines.js';
import { lineText, serializeComponents } from '../format/serialize.js';
import type { CalendarZones } from '../zones/calendar-zones.js';
import type { VEvent } from './vevent.js';

const definitionLines = new WeakMap<Component, string[]>();

/** Sets an event's `ical` to all of its VEVENT that the writer could not make from its fields. */
export function preserveEvent(event: TimelineEvent, { component, start }: VEvent): TimelineEvent {
	const written = writeFields(event);
	const groups = groupByMapping(component.properties);
	const isCovered = groups.map((group, index) => group && sameLines(group, written[index]));
	const kept = component.properties.filter((property) => {
		const index = mappingIndexOf(property);
		return index === undefined ? property.name !== 'UID' || property.parameters : !isCovered[index];
	});
	const ical: ICalData = { lines: kept.map(lineText), hash: hashFields(written) };
	addComponents(ical, kept, component.children, start.zones);
	if (start.zones.home) ical.home = start.zones.home.name;
	if (start.time !== undefined && !start.tz) ical.floating = start.zones.floating.zone.name;
	event.ical = ical;
	return event;
}

/** Adds a calendar's own properties, and its tasks and journals, to the `ical` of a file. */
export function preserveCalendar(ical: ICalData, calendar: Component, zones: CalendarZones): void {
	// METHOD belongs to one message, and the properties of the first calendar stand for a whole file.
	const isKept = ({ name }: Property): boolean =>
		!ical.lines.length && name !== 'METHOD' && !WRITTEN_CALENDAR_PROPERTIES.test(name);
	const others = calendar.children.filter(({ name }) => name !== 'VEVENT' && name !== 'VTIMEZONE');
	const kept = calendar.properties.filter(isKept);
	for (const property of kept) ical.lines.push(lineText(property));
	addComponents(ical, kept, others, zones);
}

/** Adds the lines of some components, and the zones that they and some properties use. */
function addComponents(
	ical: ICalData,
	properties: Property[],
	children: Component[],
	zones: CalendarZones
): void {
	if (children.length) for (const line of serializeComponents(children)) ical.lines.push(line);
	noteZones(ical, { properties, children }, zones);
}

// Events share the lines, so that a large VTIMEZONE costs its size once.
function linesOf(definition: Component): string[] {
	if (!definitionLines.has(definition))
		definitionLines.set(definition, serializeComponents(definition.children));
	return definitionLines.get(definition) as string[];
}

/** Notes what each TZID stands for, unless its name says so. */
function noteZones(
	ical: ICalData,
	{ properties, children }: Pick<Component, 'properties' | 'children'>,
	zones: CalendarZones
): void {
	for (const property of properties) {
		const tzid = parameterOf(property, 'TZID');
		if (!tzid || ical.zones?.[tzid] || zones.isIanaName(tzid)) continue;
		try {
			const tz = zones.find(tzid, dayFromParts(parseInt(property.value.slice(0, 4)) || 1970, 7, 1));
			if (!tz || zones.isIanaName(tzid)) continue;
			(ical.zones ??= {})[tzid] = tz.zone.name;
			if (tz.definition) (ical.definitions ??= {})[tzid] = linesOf(tz.definition);
		} catch {
			// `spend(0)` rethrows if the budget is used up. Other errors were already reported as
			// warnings.
			spend(0);
		}
	}
	for (const child of children) noteZones(ical, child, zones);
}
