import { dayParts, type Day } from '../core/day.js';
import { show, toError } from '../core/errors.js';
import { getZone, type Zone } from '../core/zone.js';
import { propertyOf, textOf, type Component } from './components.js';
import { unescapeText } from './lines.js';
import type { Warn } from './warnings.js';
import { ZoneDefinition } from './zone-definition.js';
import { closestZone, ianaZone, windowsZone } from './zone-names.js';

/** How the times of one TZID are read. */
export interface Clock {
	/** The zone in which a series repeats. */
	zone: Zone;
	/** The file's own offsets, when no IANA zone has them. */
	own?: ZoneDefinition;
}

/** The zones of one VCALENDAR. */
export class CalendarZones {
	/** For times with no zone. */
	readonly floating: Clock;
	/** For times in UTC, which repeat in the calendar's own zone if it states one. */
	readonly utc: Clock;
	readonly #definitions = new Map<string, ZoneDefinition>();
	readonly #likely: Zone[] = [];
	readonly #named = new Map<string, Zone | undefined>();
	readonly #clocks = new Map<string, Clock | undefined>();

	constructor(calendar: Component, fallback: Zone, warn: Warn) {
		for (const child of calendar.children) {
			if (child.name !== 'VTIMEZONE') continue;
			const tzid = plainName(textOf(child, 'TZID') ?? '');
			const location = ianaZone(plainName(textOf(child, 'X-LIC-LOCATION') ?? ''));
			if (location) this.#likely.push(location);
			try {
				// `EST` and `GMT` are IANA zones with no summer time, but a file may define them with one.
				if (!ianaZone(tzid) || /^(est|mst|gmt)$/i.test(tzid))
					this.#definitions.set(tzid.toLowerCase(), new ZoneDefinition(child));
			} catch (error) {
				warn(child.line, `VTIMEZONE ${show(tzid)} is left out: ${toError(error).message}`);
			}
		}
		const stated = propertyOf(calendar, 'X-WR-TIMEZONE');
		const home = stated && this.find(stated.value, getZone('UTC').dayOf(Date.now()));
		if (home) this.#likely.push(home.zone);
		else if (stated) warn(stated.line, `X-WR-TIMEZONE ${show(stated.value)} is not a known zone`);
		this.floating = home ?? { zone: fallback };
		this.utc = { zone: home?.zone ?? getZone('UTC') };
	}

	/** What a TZID means around a day: an IANA name, else its VTIMEZONE, else a Windows name. */
	find(tzid: string, day: Day): Clock | undefined {
		const [year] = dayParts(day);
		const key = `${year} ${tzid}`;
		if (!this.#clocks.has(key)) this.#clocks.set(key, this.#resolve(plainName(tzid), year));
		return this.#clocks.get(key);
	}

	#resolve(name: string, year: number): Clock | undefined {
		if (!this.#named.has(name)) this.#named.set(name, ianaZone(name));
		const named = this.#named.get(name);
		const own = this.#definitions.get(name.toLowerCase());
		if (named && !own) return { zone: named };
		const windows = named ? undefined : windowsZone(name);
		if (!own) return windows && { zone: windows };
		const first = named ?? windows;
		const { zone, exact } = closestZone(own, year, first ? [first, ...this.#likely] : this.#likely);
		// A bare offset says less than the definition, which may have a summer time.
		const isPlace = windows && /[a-z]/i.test(name.replace(/utc|gmt/i, ''));
		return exact ? { zone } : isPlace ? { zone: windows } : { zone, own };
	}
}

function plainName(tzid: string): string {
	return unescapeText(tzid).replaceAll('"', '').trim().replace(/:$/, '');
}
