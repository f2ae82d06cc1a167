import { PROP_KINDS } from '../ui/context/props.js';
import type { DayCalendarProperties } from '../widget.js';
import * as read from './readers.js';

/** The name of one of the element's properties. */
export type Name = Exclude<keyof DayCalendarProperties, 'date'>;

const KIND_READERS = {
	text: read.text,
	number: read.number,
	switch: read.flagOrObject,
	list: read.list,
	words: read.words,
	object: read.object,
	mixed: read.textOrJson,
	code: read.code,
	snippet: read.code
};

/** The element's own properties, and the props that have a notation of their own in HTML. */
const OWN_READERS: Partial<Record<Name, read.Reader>> = {
	api: read.text,
	ics: read.text,
	schedule: read.list,
	sources: read.list,
	headers: (value, name) => (typeof value === 'string' ? read.object(value, name) : value),
	live: read.flag,
	editable: read.flag,
	mobile: (value, name) => (/^\s*auto\s*$/i.test(`${value}`) ? 'auto' : read.flag(value, name)),
	theme: read.theme,
	view: read.viewId,
	defaultView: read.viewId,
	views: read.viewIds,
	currentDate: read.day,
	initialDate: read.day,
	visibleHours: read.hours,
	height: (value) =>
		typeof value === 'string' ? read.text(value.replace(/(\d)\s+(?=[a-z%])/i, '$1')) : value
};

/** How each property is read. A snippet such as `event` is the property `eventContent`. */
export const READERS = {} as Record<Name, read.Reader>;
for (const [prop, kind] of Object.entries(PROP_KINDS)) {
	if (kind !== 'callback')
		READERS[(kind === 'snippet' ? `${prop}Content` : prop) as Name] = KIND_READERS[kind];
}
Object.assign(READERS, OWN_READERS);

/** Each property by its spellings: camel case, kebab case, and the lower case that HTML makes of the first. */
export const SPELLINGS = new Map<string, Name>([['date', 'currentDate']]);

/** The attributes that the element observes. */
export const ATTRIBUTES: string[] = ['date'];

for (const name of Object.keys(READERS) as Name[]) {
	const attributes = new Set([name.replace(/[A-Z]/g, '-$&').toLowerCase(), name.toLowerCase()]);
	for (const spelling of [name, ...attributes]) SPELLINGS.set(spelling, name);
	if (READERS[name] !== read.code) ATTRIBUTES.push(...attributes);
}
