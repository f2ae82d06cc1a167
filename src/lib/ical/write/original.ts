import { parseBody } from '../../adapters/request.js';
import { getZone, type Zone } from '../../core/zone.js';
import { spend } from '../../recurrence/budget.js';
import { propertyOf, readCalendars, type Component } from '../format/components.js';
import type { ICalData } from '../format/ical-data.js';
import { parameterOf, type ContentLine, type Property } from '../format/lines.js';
import type { ResolvedZone } from '../zones/calendar-zones.js';
import { ZoneDefinition } from '../zones/definition.js';
import { ianaZone, isExactIanaName } from '../zones/names.js';

/** How a time is written: with a TZID, in UTC, or floating. */
export interface TimeForm extends ResolvedZone {
	tzid?: string;
	isFloating?: boolean;
}

/**
 * The VEVENT or calendar that an `ical` value was read from. Clients can send any `ical`, so its
 * lines are parsed again, and only what lies within that one component is ever written.
 */
export class Original {
	readonly component: Component;
	readonly uid: string | undefined;
	readonly id: string | undefined;
	readonly hash: unknown;
	/** How many characters its lines have. */
	readonly size: number;
	readonly home: Zone | undefined;
	readonly floating: Zone | undefined;
	readonly #data: Partial<ICalData>;
	readonly #lines = new Map<string, Property | undefined>();
	readonly #zones = new Map<string, ResolvedZone | undefined>();

	constructor(ical: unknown, name: 'VEVENT' | 'VCALENDAR' = 'VEVENT') {
		// A text column gives the JSON unparsed.
		const data: Partial<ICalData> = (typeof ical === 'string' ? parseBody(ical) : ical) ?? {};
		this.#data = data;
		const text = [`BEGIN:${name}`].concat(data.lines ?? []).join('\n');
		this.size = text.length;
		this.component = parseComponent([text], name);
		this.uid = textOrNothing(data.uid);
		this.id = textOrNothing(data.id) ?? this.uid;
		this.hash = data.hash;
		this.home = zoneOrNothing(data.home);
		this.floating = this.home ?? zoneOrNothing(data.floating);
	}

	/** Its first line of a name that has a value. */
	line(name: string): Property | undefined {
		if (!this.#lines.has(name)) this.#lines.set(name, propertyOf(this.component, name));
		return this.#lines.get(name);
	}

	/** What a TZID stood for in its file. */
	zoneOf(tzid: string): ResolvedZone | undefined {
		if (!this.#zones.has(tzid)) this.#zones.set(tzid, this.#resolve(tzid));
		return this.#zones.get(tzid);
	}

	/** The form of a line's time; nothing for a date, or if its zone is no longer known. */
	formOf(line: ContentLine | undefined): TimeForm | undefined {
		if (!line || !/\d[T ]\d/i.test(line.value) || parameterOf(line, 'VALUE') === 'DATE') return;
		if (/(Z|UTC|GMT|[T ].*[+-][\d:]+)$/i.test(line.value.slice(0, 50).trim()))
			return { zone: getZone('UTC') };
		const tzid = parameterOf(line, 'TZID');
		const tz = tzid ? this.zoneOf(tzid) : undefined;
		if (tz) return { ...tz, tzid };
		return this.floating && { zone: this.floating, tzid, isFloating: true };
	}

	#resolve(tzid: string): ResolvedZone | undefined {
		// Other events use this name too, so one event must not be able to redefine it.
		if (isExactIanaName(tzid)) return { zone: getZone(tzid) };
		const zone = zoneOrNothing(this.#data.zones?.[tzid]) ?? ianaZone(tzid);
		const lines = this.#data.definitions?.[tzid];
		if (!zone || !Array.isArray(lines)) return zone && { zone };
		spend(lines.length * 20);
		const definition = parseComponent(['BEGIN:VTIMEZONE', ...lines], 'VTIMEZONE');
		return { zone, definition, custom: new ZoneDefinition(definition).zone };
	}
}

function parseComponent(lines: unknown[], name: string): Component {
	const [calendar] = readCalendars(
		[...(name === 'VCALENDAR' ? [] : ['BEGIN:VCALENDAR']), ...lines].join('\n')
	);
	return name === 'VCALENDAR' ? calendar : calendar.children[0];
}

function textOrNothing(value: unknown): string | undefined {
	return typeof value === 'string' && value ? value : undefined;
}

function zoneOrNothing(name: unknown): Zone | undefined {
	return typeof name === 'string' ? ianaZone(name) : undefined;
}
