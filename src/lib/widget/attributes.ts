import { allViews } from '../calendar/views/all-views.js';
import { show, toError } from '../core/errors.js';
import { readFlag } from '../core/read-event.js';
import { readDay } from '../core/read-time.js';
import { getZone } from '../core/zone.js';
import { findView } from '../engine/view/periods.js';
import { presets } from '../theme/presets.js';
import type { DayCalendarProperties } from '../widget.js';

/** The name of one of the element's properties. */
export type Name = keyof DayCalendarProperties;

type Reader = (value: unknown, name: string) => unknown;

const text: Reader = (value) => String(value).trim() || undefined;
const asGiven: Reader = (value) => (typeof value === 'string' ? value.trim() || undefined : value);

// In HTML, an attribute that is empty or repeats its name is on.
const flag: Reader = (value, name) =>
	['', name].includes(String(value).trim().toLowerCase()) || readFlag(value);

function fromJson(value: unknown): unknown {
	if (typeof value !== 'string') return value;
	try {
		return JSON.parse(value.trim() || 'null') ?? undefined;
	} catch (cause) {
		throw new SyntaxError(`not valid JSON (${toError(cause).message})`, { cause });
	}
}

const list: Reader = (value) => {
	const read = fromJson(value);
	// A copy, so that a list changed in place and assigned again counts as new.
	if (Array.isArray(read)) return [...read];
	if (read !== undefined) throw new TypeError(`expected a JSON list, […], but got ${show(read)}`);
};

const record: Reader = (value) => {
	const read = fromJson(value);
	if (read === undefined) return;
	if (typeof read === 'object' && !Array.isArray(read)) return { ...read };
	throw new TypeError(`expected a JSON object, {…}, but got ${show(read)}`);
};

const day: Reader = (value, name) => {
	const given = asGiven(value, name);
	// The calendar reads it again, in its own zone.
	if (given) readDay(given, getZone('UTC'), 'the value');
	return given;
};

const theme: Reader = (value, name) => {
	const word = String(value).trim().toLowerCase();
	if (!/^[^:;]+$/.test(word) || Object.hasOwn(presets, word)) return text(value, name);
	throw new RangeError(`${show(value)} is none of ${Object.keys(presets).join(', ')}`);
};

const viewId: Reader = (value, name) => text(value, name) && findView(allViews, `${value}`).id;

const viewIds: Reader = (value, name) => {
	const isWords = typeof value === 'string' && !/^\s*\[/.test(value);
	const ids = isWords ? value.split(/[\s,;]+/) : (list(value, name) as unknown[]);
	return [...new Set(ids.map((id) => viewId(id, name)).filter(Boolean))];
};

/** How each property, and the attribute of that name, is read; a reader throws on a bad value. */
export const READERS: Record<Name, Reader> = {
	adapter: asGiven,
	api: text,
	ics: text,
	headers: (value, name) => (typeof value === 'string' ? record(value, name) : value),
	events: list,
	schedule: list,
	resources: list,
	theme,
	view: viewId,
	views: viewIds,
	date: day,
	height: (value, name) =>
		asGiven(typeof value === 'string' ? value.replace(/(\d)\s+(?=[a-z%])/i, '$1') : value, name),
	locale: text,
	labels: record,
	dir: text,
	timezone: text,
	mondayStart: flag,
	editable: flag
};

/** Each property by both of its spellings: camel case, and its attribute's lower case. */
export const SPELLINGS: ReadonlyMap<string, Name> = new Map(
	(Object.keys(READERS) as Name[]).flatMap((name) => [
		[name, name],
		[name.toLowerCase(), name]
	])
);

/** The attributes that the element follows. */
export const ATTRIBUTES: string[] = Object.keys(READERS)
	.filter((name) => name !== 'adapter')
	.map((name) => name.toLowerCase());
