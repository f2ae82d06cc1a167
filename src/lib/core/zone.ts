import { DAY_MS, MINUTE_MS, localDay, type Day } from './day.js';
import { show } from './errors.js';

// No zone has changed its clocks twice within four days, so an interval holds one change at most.
const INTERVAL_MS = 4 * DAY_MS;
const OFFSET = /([+−-])(\d+):(\d+)(?::(\d+))?$/;

/** Converts between instants and the wall time of one IANA zone, and caches its offsets. */
export class Zone {
	readonly name: string;
	readonly #lookUp: (instant: number) => number;
	readonly #offsets = new Map<number, number>();
	readonly #changes = new Map<number, number>();

	constructor(name: string, lookUpOffset: (instant: number) => number) {
		this.name = name;
		this.#lookUp = lookUpOffset;
	}

	/** Milliseconds ahead of UTC at an instant. */
	offsetAt(instant: number): number {
		const interval = Math.floor(instant / INTERVAL_MS);
		const before = this.#offsetAtStart(interval);
		const after = this.#offsetAtStart(interval + 1);
		return before === after || instant < this.#changeIn(interval) ? before : after;
	}

	/** The wall time at an instant, as milliseconds since midnight on 1970-01-01. */
	toWall(instant: number): number {
		return instant + this.offsetAt(instant);
	}

	/**
	 * Converts a wall time to an instant. A time that a clock change skips moves forward, and a
	 * repeated one is the first.
	 */
	fromWall(wall: number): number {
		const before = this.offsetAt(wall - DAY_MS);
		const after = this.offsetAt(wall + DAY_MS);
		if (before === after || this.offsetAt(wall - before) === before) return wall - before;
		return wall - (this.offsetAt(wall - after) === after ? after : before);
	}

	/** The day on which an instant falls. */
	dayOf(instant: number): Day {
		return Math.floor(this.toWall(instant) / DAY_MS);
	}

	/** Wall minutes from the midnight that starts `day`; under 0 or over 1440 on other days. */
	minuteOf(instant: number, day: Day = this.dayOf(instant)): number {
		return (this.toWall(instant) - day * DAY_MS) / MINUTE_MS;
	}

	/** The instant of a wall minute on a day. */
	instantAt(day: Day, minute: number = 0): number {
		return this.fromWall(day * DAY_MS + Math.round(minute * MINUTE_MS));
	}

	#offsetAtStart(interval: number): number {
		let offset = this.#offsets.get(interval);
		if (offset === undefined)
			this.#offsets.set(interval, (offset = this.#lookUp(interval * INTERVAL_MS)));
		return offset;
	}

	/** The instant of an interval's clock change, found by bisection. */
	#changeIn(interval: number): number {
		let change = this.#changes.get(interval);
		if (change === undefined) {
			let low = interval * INTERVAL_MS;
			change = low + INTERVAL_MS;
			while (change - low > 1000) {
				const middle: number = low + Math.floor((change - low) / 2000) * 1000;
				if (this.#lookUp(middle) === this.#offsetAtStart(interval)) low = middle;
				else change = middle;
			}
			this.#changes.set(interval, change);
		}
		return change;
	}
}

const zones = new Map([['utc', /* @__PURE__ */ new Zone('UTC', () => 0)]]);

/** The zone with an IANA name, or the runtime's own; throws on an unknown name. */
export function getZone(name?: string | null): Zone {
	const wanted = String(name ?? '').trim();
	const key = wanted.toLowerCase() || runtimeKey();
	let zone = zones.get(key);
	if (!zone) zones.set(key, (zone = wanted ? namedZone(wanted) : runtimeZone(key)));
	return zone;
}

/** The zone with a name if there is one, else the fallback. */
export function zoneOr(name: string | null | undefined, fallback: Zone): Zone {
	return name ? getZone(name) : fallback;
}

function namedZone(name: string): Zone {
	// Browsers report this name when they cannot tell their zone, and then keep UTC.
	if (name === 'Etc/Unknown') return getZone('UTC');
	let format: Intl.DateTimeFormat;
	try {
		format = new Intl.DateTimeFormat('en-US', {
			timeZone: name,
			year: 'numeric',
			timeZoneName: 'longOffset'
		});
	} catch {
		throw new RangeError(`Unknown time zone ${show(name)}: use an IANA name, such as Europe/Paris`);
	}
	const { timeZone } = format.resolvedOptions();
	// Intl returns old aliases, such as Asia/Calcutta, so it is only used to correct the letter case.
	return new Zone(name.toLowerCase() === timeZone.toLowerCase() ? timeZone : name, (instant) => {
		const [, sign = '+', hours = 0, minutes = 0, seconds = 0] =
			OFFSET.exec(format.format(instant)) ?? [];
		return (+hours * 3600 + +minutes * 60 + +seconds) * (sign === '+' ? 1000 : -1000);
	});
}

/** The runtime's zone, whose offsets come from `Date`, as that is far cheaper than `Intl`. */
function runtimeZone(key: string): Zone {
	let name = new Intl.DateTimeFormat().resolvedOptions().timeZone ?? '';
	const hoursBehind = new Date().getTimezoneOffset() / 60;
	// With a setting such as TZ=JST-9, the runtime knows its offset but no IANA name for it.
	if (/^(UTC|GMT.*|[+-].*|Etc\/Unknown|)$/.test(name) && hoursBehind % 1 === 0)
		name = hoursBehind ? `Etc/GMT${hoursBehind > 0 ? '+' : ''}${hoursBehind}` : 'UTC';
	let byIntl: Zone | undefined;
	const zone = new Zone(name, (instant) => {
		if (runtimeKey() !== key) return (byIntl ??= namedZone(name)).offsetAt(instant);
		const date = new Date(instant);
		const seconds = date.getHours() * 3600 + date.getMinutes() * 60 + date.getSeconds();
		return localDay(date) * DAY_MS + seconds * 1000 - instant;
	});
	// Adapters are given the name, and look the zone up by it.
	const known = zones.get(name.toLowerCase()) ?? zone;
	zones.set(name.toLowerCase(), known);
	return known;
}

/** Returns a key that changes with the runtime's zone. It uses an offset from 1874, when each city had its own. */
function runtimeKey(): string {
	return `${new Date().getTimezoneOffset()} ${new Date(-3e12).getTimezoneOffset()}`;
}
