import { spend } from '../../recurrence/budget.js';
import type { Component } from '../format/components.js';
import { parameterOf, parametersExcept, type ContentLine } from '../format/lines.js';
import {
	componentLines,
	contentLine,
	lineText,
	serializeComponents,
	textLine
} from '../format/serialize.js';
import type { ResolvedZone } from '../zones/calendar-zones.js';
import { lastYearNeeded, zoneLines } from '../zones/vtimezone.js';
import type { Original } from './original.js';

/** A line, with the zone of its TZID if the writer has chosen that. */
export interface ZonedLine extends ContentLine {
	tz?: ResolvedZone;
}

/** A zone that a file uses, and the years for which it needs it. */
interface Entry extends ResolvedZone {
	tzid: string;
	first: number;
	last: number;
}

// Finding a year's clock changes takes about as long as this many steps of a rule.
const STEPS_A_YEAR = 4000;
const FIRST_CLOCK_CHANGE = 1800;

/** Collects the zones that a file's lines name, and writes their VTIMEZONEs. */
export class ZoneTable {
	readonly #entries = new Map<string, Entry>();
	readonly #uses = new Map<string, number>();
	readonly #keys = new WeakMap<Component, string>();

	/**
	 * Serializes a line. Its TZID gets a numeric suffix if another zone has that name. `lastYear` is
	 * the last year that a rule reaches.
	 */
	write(line: ZonedLine, original: Original, lastYear: number = 0): string {
		const tzid = parameterOf(line, 'TZID');
		const tz = tzid && (line.tz ?? original.zoneOf(tzid));
		if (!tz) return lineText(line);
		const years = line.value.match(/\b\d{4}(?=\d{4})/g)?.map(Number) ?? [];
		const entry = this.#entryFor(tzid, tz, years[0] || 1970);
		const before = yearsToScan(entry);
		for (const year of years) entry.first = Math.min(entry.first, year || 1);
		for (const year of [...years, lastYear]) entry.last = Math.max(entry.last, year);
		spend((yearsToScan(entry) - before) * STEPS_A_YEAR);
		if (entry.tzid === tzid) return lineText(line);
		const { parameters } = contentLine('', '', { TZID: entry.tzid });
		return lineText({ ...line, parameters: parameters + parametersExcept(line, ['TZID']) });
	}

	/** Components as lines, with their zones noted. */
	writeComponents(components: readonly Component[], original: Original): string[] {
		return serializeComponents(components, (line) => this.write(line, original));
	}

	/** A VTIMEZONE for each zone that has been used. */
	definitions(): string[] {
		return [...this.#entries.values()].flatMap(({ tzid, zone, definition, first, last }) =>
			definition
				? componentLines('VTIMEZONE', [
						...textLine('TZID', tzid).map(lineText),
						...serializeComponents(definition.children)
					])
				: zoneLines(tzid, zone, first, lastYearNeeded(first, last))
		);
	}

	#entryFor(tzid: string, tz: ResolvedZone, year: number): Entry {
		const { definition, zone } = tz;
		if (definition && !this.#keys.has(definition))
			this.#keys.set(definition, serializeComponents(definition.children).join());
		const key = `${tzid}\n${definition ? this.#keys.get(definition) : zone.name}`;
		let entry = this.#entries.get(key);
		if (!entry) {
			let name = tzid;
			for (let count = this.#uses.get(tzid) ?? 1; this.#uses.has(name); name = `${tzid} ${count}`)
				this.#uses.set(tzid, ++count);
			this.#uses.set(name, 1);
			entry = { ...tz, tzid: name, first: year, last: year };
			spend(yearsToScan(entry) * STEPS_A_YEAR);
			this.#entries.set(key, entry);
		}
		return entry;
	}
}

function yearsToScan({ first, last }: Entry): number {
	return Math.max(lastYearNeeded(first, last) - Math.max(first, FIRST_CLOCK_CHANGE), 0);
}
