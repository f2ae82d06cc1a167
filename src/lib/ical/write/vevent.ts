import { parseDateText, wallOf } from '../../core/date-text.js';
import type { TimelineEvent } from '../../core/event.js';
import { spend } from '../../recurrence/budget.js';
import {
	MAPPINGS,
	groupByMapping,
	mappingIndexOf,
	readFields,
	sameLines,
	writeFields,
	type Mapping
} from '../format/fields.js';
import { TIME_PROPERTIES, hashFields } from '../format/ical-data.js';
import { parametersExcept, type ContentLine } from '../format/lines.js';
import {
	componentLines,
	contentLine,
	dateTimeText,
	escapeText,
	textLine
} from '../format/serialize.js';
import type { Original } from './original.js';
import type { ZoneTable, ZonedLine } from './zone-table.js';

/** All that goes into one VEVENT. */
export interface VEventPlan {
	/** The event, or the occurrence as it shows. */
	shown: TimelineEvent;
	original: Original;
	times: ZonedLine[];
	extra?: readonly ContentLine[];
}

/** What the VEVENTs of one UID share. */
export interface Identity {
	uid: string;
	/** The event's id, if the UID was made from it by adding a domain. */
	id?: string;
	version?: number;
	/** The time of writing. */
	stamp: number;
	/** Whether the times differ from those that were read. */
	isRescheduled: boolean;
}

const MAX_SEQUENCE = 2 ** 31 - 1;
const IDENTITY_PROPERTIES = /^(UID|X-DAYTIDE-ID|DTSTAMP|LAST-MODIFIED|SEQUENCE)$/;
// These describe a line's value, and so go when it changes.
const VALUE_PARAMETERS = ['ALTREP', 'VALUE', 'CN', 'PARTSTAT', 'X-DAYTIDE-TAGS'];

/** A VEVENT's lines. */
export function veventLines(plan: VEventPlan, identity: Identity, zones: ZoneTable): string[] {
	const { shown, original, times, extra = [] } = plan;
	const { properties, children } = original.component;
	const written = writeFields(shown);
	const isEdited =
		original.hash !== undefined &&
		(identity.isRescheduled || original.hash !== hashFields(written));
	const isOther = (line: ContentLine): boolean =>
		mappingIndexOf(line) === undefined &&
		!TIME_PROPERTIES.has(line.name) &&
		!IDENTITY_PROPERTIES.test(line.name);
	const read = groupByMapping(properties);
	const uid = contentLine('UID', escapeText(identity.uid));
	const lines = [
		{ ...uid, parameters: original.line('UID')?.parameters ?? '' },
		...textLine('X-DAYTIDE-ID', identity.id),
		...revisionLines(original, identity, isEdited),
		...times,
		...MAPPINGS.flatMap((mapping, index) => mergeField(mapping, read[index], written[index])),
		...extra,
		...properties
			.filter(isOther)
			.map((line) =>
				isEdited && line.name === 'X-MICROSOFT-CDO-ALLDAYEVENT'
					? { ...line, value: shown.allDay ? 'TRUE' : 'FALSE' }
					: line
			)
	];
	const lastYear = lastYearOf(times);
	const text = componentLines('VEVENT', [
		...lines.map((line) => zones.write(line, original, lastYear)),
		...zones.writeComponents(children, original)
	]);
	// Each changed occurrence repeats the series' text, so one event can make a huge file.
	spend(text.reduce((size, line) => size + line.length / 4, original.size / 32));
	return text;
}

/** DTSTAMP, LAST-MODIFIED and SEQUENCE, which importers compare to tell whether an event has changed. */
function revisionLines(
	original: Original,
	{ version, stamp: now }: Identity,
	isEdited: boolean
): ContentLine[] {
	const stamp = (name: string): ContentLine => {
		const read = original.line(name);
		const isValid = read && /^\d{4}(0[1-9]|1[0-2])(0[1-9]|[12]\d|3[01])T\d{6}Z?$/.test(read.value);
		if (isValid && !isEdited) return read;
		const earliest = isValid ? wallOf(parseDateText(read.value)) + 1000 : -Infinity;
		return contentLine(name, `${dateTimeText(Math.max(now, earliest))}Z`);
	};
	const lines = [stamp('DTSTAMP')];
	if (original.line('LAST-MODIFIED')) lines.push(stamp('LAST-MODIFIED'));

	// A version too large for SEQUENCE, such as a hash or a time, does not count revisions.
	const count = Number.isInteger(version) && version! <= MAX_SEQUENCE ? version : undefined;
	const read = original.line('SEQUENCE');
	// An imported event is stored as version 1, and counts on from the SEQUENCE that it came with.
	const added = original.hash === undefined ? count : Math.max((count ?? 1) - 1, +isEdited);
	const sequence = Math.max((parseInt(read?.value ?? '') || 0) + (added ?? 0), 0);
	if (read || sequence || (original.hash === undefined && count !== undefined))
		lines.push(contentLine('SEQUENCE', String(Math.min(sequence, MAX_SEQUENCE))));
	return lines;
}

/** The lines of a field: as they were read if it is unchanged, else new ones with the old parameters. */
function mergeField(
	mapping: Mapping,
	read: ContentLine[] | undefined,
	written: readonly ContentLine[]
): readonly ContentLine[] {
	if (!read) return written;
	if (sameLines(mapping.write(readFields(read)), written)) return read;
	const { keyOf = ({ name }): string => name } = mapping;
	const byKey = new Map(read.map((line) => [keyOf(line), line]));
	return written.map((line) => {
		const old = byKey.get(keyOf(line));
		if (!old) return line;
		// A person keeps an address that is no email, such as a server's own id.
		const value = mapping.keyOf ? old.value : line.value;
		return {
			name: line.name,
			parameters: line.parameters + parametersExcept(old, VALUE_PARAMETERS),
			value
		};
	});
}

/** The last year that the rules among some lines may reach. */
function lastYearOf(times: ContentLine[]): number {
	const rules = times.filter(({ name }) => name === 'RRULE');
	return rules.reduce(
		(last, { value }) => Math.max(last, +(/UNTIL=(\d{4})/i.exec(value)?.[1] ?? 9999)),
		0
	);
}
