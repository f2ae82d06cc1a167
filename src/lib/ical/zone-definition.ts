import { parseDateText } from '../core/date-text.js';
import { DAY_MS, dayFromParts } from '../core/day.js';
import { show } from '../core/errors.js';
import { YEARLY, parseRules, type Rule } from '../recurrence/rule.js';
import { walkRule } from '../recurrence/walk.js';
import { propertiesOf, textOf, type Component } from './components.js';

interface Observance {
	before: number;
	after: number;
	/** Wall times by the offset before the change; the first is `DTSTART`. */
	dates: number[];
	rules: Rule[];
}

/** An instant, and the offset from it on. */
export type Onset = [instant: number, offset: number];

/** The offsets that a file's own VTIMEZONE states. */
export class ZoneDefinition {
	readonly #observances: Observance[];
	readonly #years = new Map<number, Onset[]>();

	/** Throws if the component cannot be read. */
	constructor({ children }: Component) {
		this.#observances = children
			.filter(({ name }) => name === 'STANDARD' || name === 'DAYLIGHT')
			.map(readObservance)
			.sort((a, b) => a.dates[0] - b.dates[0]);
		if (!this.#observances.length) throw new RangeError('it has no STANDARD or DAYLIGHT');
	}

	/** The offset with which a year starts, and then each change in it. */
	onsetsIn(year: number): Onset[] {
		let onsets = this.#years.get(year);
		if (onsets) return onsets;
		const [from, to] = [year, year + 1].map((each) => dayFromParts(each, 1, 1) * DAY_MS);
		const all: Onset[] = [];
		for (const { before, after, dates, rules } of this.#observances) {
			const add = (wall: number): void => void all.push([wall - before, after]);
			dates.forEach(add);
			for (const rule of rules) {
				const last = Math.min(to, rule.UNTIL ? (rule.UNTIL.day + 2) * DAY_MS : to);
				const seek = rule.COUNT ? dates[0] : Math.min(from, last) - 400 * DAY_MS;
				walkRule(rule, dates[0], seek, last, add);
			}
		}
		all.sort((a, b) => a[0] - b[0]);
		const initial = all.filter(([at]) => at <= from).at(-1)?.[1] ?? this.#observances[0].before;
		onsets = [[from, initial], ...all.filter(([at]) => at > from && at < to)];
		this.#years.set(year, onsets);
		return onsets;
	}

	/** Milliseconds ahead of UTC at an instant. */
	offsetAt(instant: number): number {
		const onsets = this.onsetsIn(new Date(instant).getUTCFullYear());
		return onsets.reduce((found, onset) => (onset[0] <= instant ? onset : found))[1];
	}

	/** The instant of a wall time. */
	fromWall(wall: number): number {
		return wall - this.offsetAt(wall - this.offsetAt(wall - DAY_MS));
	}
}

function readObservance(component: Component): Observance {
	const after = readOffset(textOf(component, 'TZOFFSETTO') ?? '');
	const before = textOf(component, 'TZOFFSETFROM');
	const listed = propertiesOf(component, 'RDATE').flatMap(({ value }) => value.split(','));
	const rules = parseRules(propertiesOf(component, 'RRULE').map(({ value }) => value));
	if (rules.some((rule) => rule.FREQ < YEARLY)) throw new RangeError('its RRULE is not yearly');
	return {
		before: before ? readOffset(before) : after,
		after,
		dates: [textOf(component, 'DTSTART') ?? '16010101', ...listed].map((text) => {
			const { day, time = 0 } = parseDateText(text);
			return day * DAY_MS + time;
		}),
		// A change happens at the time of its DTSTART, and once a day at most.
		rules: rules.map((rule) => ({
			...rule,
			BYHOUR: rule.BYHOUR?.slice(0, 1),
			BYMINUTE: rule.BYMINUTE?.slice(0, 1),
			BYSECOND: undefined
		}))
	};
}

function readOffset(text: string): number {
	const found = /^([+-]?)(\d\d):?(\d\d):?(\d\d)?$/.exec(text.trim());
	if (!found) throw new RangeError(`${show(text)} is not an offset, such as +0100`);
	const [, sign, hours, minutes, seconds = 0] = found;
	return (+hours * 3600 + +minutes * 60 + +seconds) * (sign === '-' ? -1000 : 1000);
}
