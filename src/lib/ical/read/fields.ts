import type { EventStatus, TimelineEvent } from '../../core/event.js';
import { propertiesOf, textOf, type Component } from '../format/components.js';
import { parameterOf, unescapeText } from '../format/lines.js';

/** An event's plain text fields, and the properties that hold them. */
export const TEXT_PROPERTIES = [
	['description', 'DESCRIPTION'],
	['location', 'LOCATION'],
	['subtitle', 'X-DAYTIDE-SUBTITLE'],
	['resourceId', 'X-DAYTIDE-RESOURCE']
] as const;

/** The states that both an event and STATUS can have. */
export const STATUSES: readonly EventStatus[] = ['confirmed', 'tentative', 'cancelled'];

type Fields = Omit<TimelineEvent, 'id' | 'start' | 'end'>;

/** What a VEVENT says apart from its times. */
export function readFields(component: Component): Fields {
	const fields: Fields = { title: textOf(component, 'SUMMARY') ?? '' };
	for (const [field, name] of TEXT_PROPERTIES) {
		const text = textOf(component, name);
		if (text) fields[field] = text;
	}
	const written = textOf(component, 'STATUS')?.trim().toLowerCase().replace('celed', 'celled');
	const status = STATUSES.find((known) => known === written);
	if (status) fields.status = status;

	const privacy = textOf(component, 'CLASS')?.trim().toUpperCase();
	// RFC 5545 has a class that is not known treated as private.
	if (privacy) fields.privacy = privacy === 'PUBLIC' ? 'public' : 'private';
	const transparency = textOf(component, 'TRANSP')?.trim().toUpperCase();
	// vCalendar 1.0 writes 0 for busy, and a higher number for free.
	if (transparency)
		fields.freeBusyStatus = /^(TRANSPARENT|[1-9])/.test(transparency) ? 'free' : 'busy';

	const color = (textOf(component, 'X-DAYTIDE-COLOR') ?? textOf(component, 'COLOR'))?.trim();
	// A feed is somebody else's text, and a colour ends up in a style.
	if (color && /^[\w#(),.%/ -]+$/.test(color) && !/url|image/i.test(color)) fields.color = color;

	const lists = propertiesOf(component, 'CATEGORIES');
	const names = lists
		.flatMap(({ value }) => value.match(/(?:\\.|[^,]){1,1000}/g) ?? [])
		.map((name) => unescapeText(name).trim())
		.filter(Boolean);
	if (names.length && !parameterOf(lists[0], 'X-DAYTIDE-TAGS')) fields.category = names.shift();
	if (names.length) fields.tags = names;
	return fields;
}
