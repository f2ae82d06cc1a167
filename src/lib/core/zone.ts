import { DAY_MS, MINUTE_MS, type Day } from './day.js';
import { show } from './errors.js';

// No zone has changed its clocks twice within four days, so a stretch holds one change at most.
const STRETCH_MS = 4 * DAY_MS;
const OFFSET = /([+−-])(\d+):(\d+)(?::(\d+))?$/;

/** Converts between instants and the wall time of one IANA zone, asking `Intl` rarely. */
export class Zone {
	readonly name: string;
	readonly #format: Intl.DateTimeFormat;
	readonly #offsets = new Map<number, number>();
	readonly #changes = new Map<number, number>();

	constructor(name: string | undefined) {
		try {
			this.#format = new Intl.DateTimeFormat('en-US', {
				timeZone: name,
				year: 'numeric',
				timeZoneName: 'longOffset'
			});
		} catch {
			throw new RangeError(
				`Unknown time zone ${show(name)}: use an IANA name, such as Europe/Paris`
			);
		}
		const resolved = this.#format.resolvedOptions().timeZone ?? 'UTC';
		// Intl answers with old aliases, such as Asia/Calcutta, so it only corrects the letter case.
		this.name = !name || name.toLowerCase() === resolved.toLowerCase() ? resolved : name;
	}

	/** Milliseconds ahead of UTC at an instant. */
	offsetAt(instant: number): number {
		const stretch = Math.floor(instant / STRETCH_MS);
		const before = this.#offsetOf(stretch);
		const after = this.#offsetOf(stretch + 1);
		return before === after || instant < this.#changeIn(stretch) ? before : after;
	}

	/** What the clocks show at an instant, as milliseconds since midnight on 1970-01-01. */
	toWall(instant: number): number {
		return instant + this.offsetAt(instant);
	}

	/** The instant of a wall time: a skipped one moves forward by the gap, a doubled one is the first. */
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

	#ask(instant: number): number {
		const [, sign, hours = 0, minutes = 0, seconds = 0] =
			OFFSET.exec(this.#format.format(instant)) ?? [];
		return (+hours * 3600 + +minutes * 60 + +seconds) * (sign && sign !== '+' ? -1000 : 1000);
	}

	#offsetOf(stretch: number): number {
		let offset = this.#offsets.get(stretch);
		if (offset === undefined)
			this.#offsets.set(stretch, (offset = this.#ask(stretch * STRETCH_MS)));
		return offset;
	}

	#changeIn(stretch: number): number {
		let change = this.#changes.get(stretch);
		if (change === undefined) {
			let low = stretch * STRETCH_MS;
			change = low + STRETCH_MS;
			while (change - low > 1000) {
				const middle: number = low + Math.floor((change - low) / 2000) * 1000;
				if (this.#ask(middle) === this.#offsetOf(stretch)) low = middle;
				else change = middle;
			}
			this.#changes.set(stretch, change);
		}
		return change;
	}
}

const zones = new Map<string, Zone>();

/** The zone with an IANA name, or the runtime's own; throws on an unknown name. */
export function getZone(name?: string | null): Zone {
	const wanted = String(name ?? '').trim();
	// The runtime's zone can change while a page is open, which its present offset gives away.
	const key = wanted.toLowerCase() || String(new Date().getTimezoneOffset());
	let zone = zones.get(key);
	if (!zone) zones.set(key, (zone = new Zone(wanted || undefined)));
	return zone;
}

/** The zone that something names as its own, else another. */
export function zoneOr(name: string | null | undefined, fallback: Zone): Zone {
	return name ? getZone(name) : fallback;
}
