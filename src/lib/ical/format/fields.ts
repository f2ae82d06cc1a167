import type { TimelineEvent } from '../../core/event.js';
import { safeUrl } from '../../core/safe-url.js';
import { parameterOf, unescapeText, type ContentLine } from './lines.js';
import { participantKey, readParticipant, participantLines } from './participants.js';
import { NO_LINES, contentLine, escapeText, textLine } from './serialize.js';

/** An event's fields other than its id and times. */
export type Fields = Omit<TimelineEvent, 'id' | 'start' | 'end'>;

/** How some fields of an event are read from properties and written to them. */
export interface Mapping {
	/** The properties of the fields, and those that are out of date once the fields change. */
	names: readonly string[];
	/** Sets the fields from the lines that have these names. */
	read(lines: readonly ContentLine[], fields: Fields): void;
	write(fields: Fields): readonly ContentLine[];
	/** Tells apart several lines of one name. */
	keyOf?(line: ContentLine): string;
}

type TextField = 'description' | 'location' | 'subtitle' | 'urlLabel' | 'resourceId';
type ChoiceField = 'status' | 'privacy' | 'freeBusyStatus' | 'editable';

/** Every field that has a property, in the order in which they are written. */
export const MAPPINGS: readonly Mapping[] = [
	{
		names: ['SUMMARY'],
		read: (lines, fields) => void (fields.title = textIn(lines, 'SUMMARY') ?? ''),
		write: ({ title }) => [contentLine('SUMMARY', escapeText(title))]
	},
	text('description', 'DESCRIPTION', 'X-ALT-DESC', 'STYLED-DESCRIPTION'),
	text('location', 'LOCATION', 'GEO', 'X-APPLE-STRUCTURED-LOCATION', 'X-MICROSOFT-LOCATIONS'),
	choice('status', ['STATUS'], {
		CONFIRMED: 'confirmed',
		TENTATIVE: 'tentative',
		CANCELLED: 'cancelled',
		CANCELED: 'cancelled'
	}),
	// RFC 5545 has a class that is not known treated as private.
	choice('privacy', ['CLASS'], { PUBLIC: 'public', PRIVATE: 'private' }, 'private'),
	choice(
		'freeBusyStatus',
		['TRANSP', 'X-MICROSOFT-CDO-BUSYSTATUS'],
		{ OPAQUE: 'busy', TRANSPARENT: 'free' },
		'busy'
	),
	{
		names: ['CATEGORIES'],
		read(lines, fields) {
			const names = lines.flatMap(listIn);
			if (names.length && !parameterOf(lines[0], 'X-DAYTIDE-TAGS')) fields.category = names.shift();
			if (names.length) fields.tags = names;
		},
		write: ({ category, tags }) =>
			category
				? listLine('CATEGORIES', [category, ...(tags ?? [])])
				: listLine('CATEGORIES', tags, { 'X-DAYTIDE-TAGS': 'ONLY' })
	},
	{
		names: ['COLOR', 'X-DAYTIDE-COLOR'],
		read(lines, fields) {
			const color = (textIn(lines, 'X-DAYTIDE-COLOR') ?? textIn(lines, 'COLOR'))?.trim();
			// A feed is somebody else's text, and a colour ends up in a style.
			if (color && /^[\w#(),.%/ -]+$/.test(color) && !/url|image/i.test(color))
				fields.color = color;
		},
		// COLOR may only hold a colour's CSS name.
		write: ({ color }) =>
			textLine(color && /^[a-z]+$/i.test(color) ? 'COLOR' : 'X-DAYTIDE-COLOR', color)
	},
	{
		names: ['URL', 'X-DAYTIDE-URL'],
		read(lines, fields) {
			const given = safeUrl(textIn(lines, 'URL'))?.replace(/^www\./i, 'https://www.');
			const url = given && isAbsolute(given) ? given : safeUrl(textIn(lines, 'X-DAYTIDE-URL'));
			if (url) fields.url = url;
		},
		write(fields) {
			const url = safeUrl(fields.url);
			// URL may not be relative, and is not escaped as text is.
			if (!url || !isAbsolute(url)) return textLine('X-DAYTIDE-URL', url);
			return [contentLine('URL', url.replace(/[\s\\"]/g, encodeURIComponent))];
		}
	},
	{
		names: ['ORGANIZER'],
		read(lines, fields) {
			const [organizer] = lines.flatMap(readParticipant);
			if (organizer) fields.organizer = organizer;
		},
		write: ({ organizer }) =>
			participantLines('ORGANIZER', Array.isArray(organizer) ? organizer[0] : organizer),
		keyOf: participantKey
	},
	{
		names: ['ATTENDEE'],
		read(lines, fields) {
			const attendees = lines.flatMap(readParticipant);
			if (attendees.length) fields.attendees = attendees;
		},
		write: ({ attendees }) => participantLines('ATTENDEE', attendees),
		keyOf: participantKey
	},
	text('subtitle', 'X-DAYTIDE-SUBTITLE'),
	text('urlLabel', 'X-DAYTIDE-URL-LABEL'),
	text('resourceId', 'X-DAYTIDE-RESOURCE'),
	{
		names: ['X-DAYTIDE-RESOURCES'],
		read(lines, fields) {
			const ids = lines.flatMap(listIn);
			if (ids.length) fields.resourceIds = ids;
		},
		write: ({ resourceIds }) => listLine('X-DAYTIDE-RESOURCES', resourceIds)
	},
	choice('editable', ['X-DAYTIDE-EDITABLE'], { TRUE: true, FALSE: false })
];

const INDEX_BY_NAME = new Map(
	MAPPINGS.flatMap(({ names }, index) => names.map((name) => [name, index]))
);

/** The index of the mapping that a property belongs to, if any. */
export function mappingIndexOf({ name }: ContentLine): number | undefined {
	return INDEX_BY_NAME.get(name);
}

/** The lines of each mapping, by its index; one that has none is missing. */
export function groupByMapping(lines: readonly ContentLine[]): (ContentLine[] | undefined)[] {
	const groups: ContentLine[][] = new Array(MAPPINGS.length);
	for (const line of lines) {
		const index = mappingIndexOf(line);
		if (index !== undefined && !groups[index]?.push(line)) groups[index] = [line];
	}
	return groups;
}

/** The fields that a VEVENT's lines state. */
export function readFields(lines: readonly ContentLine[]): Fields {
	const fields: Fields = { title: '' };
	const groups = groupByMapping(lines);
	for (let index = 0; index < groups.length; index++) {
		const group = groups[index];
		if (group) MAPPINGS[index].read(group, fields);
	}
	return fields;
}

/** The lines for an event's fields, by the index of their mapping. */
export function writeFields(fields: Fields): (readonly ContentLine[])[] {
	return MAPPINGS.map((mapping) => mapping.write(fields));
}

/** Whether two lists have the same lines in the same order. */
export function sameLines(a: readonly ContentLine[], b: readonly ContentLine[]): boolean {
	const isSame = ({ name, parameters, value }: ContentLine, index: number): boolean =>
		name === b[index].name && parameters === b[index].parameters && value === b[index].value;
	return a.length === b.length && a.every(isSame);
}

function text(field: TextField, ...names: string[]): Mapping {
	return {
		names,
		read(lines, fields) {
			const value = textIn(lines, names[0]);
			if (value) fields[field] = value;
		},
		write: (fields) => textLine(names[0], fields[field])
	};
}

/** A field with a few values; the first word for each is the one that is written. */
function choice<Field extends ChoiceField>(
	field: Field,
	names: string[],
	words: Record<string, Fields[Field]>,
	otherwise?: Fields[Field]
): Mapping {
	const values = Object.entries(words);
	return {
		names,
		read(lines, fields) {
			const word = textIn(lines, names[0])?.trim().toUpperCase();
			const value = word ? (words[word] ?? otherwise) : undefined;
			if (value !== undefined) fields[field] = value;
		},
		write(fields) {
			const found = values.find(([, value]) => value === fields[field]);
			return found ? [contentLine(names[0], found[0])] : NO_LINES;
		}
	};
}

function textIn(lines: readonly ContentLine[], name: string): string | undefined {
	const found = lines.find((line) => line.name === name && line.value.trim());
	return found && unescapeText(found.value);
}

function listIn({ value }: ContentLine): string[] {
	const items = value.match(/(?:\\.|[^,]){1,1000}/g) ?? [];
	return items.map((item) => unescapeText(item).trim()).filter(Boolean);
}

function listLine(
	name: string,
	items: readonly unknown[] | undefined,
	parameters?: Record<string, string>
): readonly ContentLine[] {
	const value = items?.filter(Boolean).map(String).map(escapeText).join();
	return value ? [contentLine(name, value, parameters)] : NO_LINES;
}

function isAbsolute(url: string): boolean {
	return /^[a-z]+:/i.test(url);
}
