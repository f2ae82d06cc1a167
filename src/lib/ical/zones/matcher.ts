import { DAY_MS, HOUR_MS, MINUTE_MS } from '../../core/day.js';
import { getZone, type Zone } from '../../core/zone.js';
import { WINDOWS_ZONES } from './windows-zones.js';
import type { Onset, ZoneDefinition } from './definition.js';
import { ianaZone } from './names.js';

/** An IANA zone, and whether it agrees with a definition all year. */
interface Match {
	zone: Zone;
	exact: boolean;
}

// A search that finds nothing asks every zone of the runtime, so a file gets only this many.
const MAX_FAILED_SEARCHES = 8;

/** Finds the IANA zones that one file's VTIMEZONEs stand for. */
export class ZoneMatcher {
	readonly #matches = new Map<string, Match>();
	#failures = 0;

	/** The zone that is most like a definition in a year; `hints` are tried first. */
	closest(definition: ZoneDefinition, year: number, hints: (Zone | undefined)[]): Match {
		const samples = samplesOf(definition, year);
		const likely = hints.filter((zone) => zone !== undefined);
		const hinted = likely.find((zone) => !countMismatches(zone, samples));
		if (hinted) return { zone: hinted, exact: true };

		const key = samples.join();
		let best = this.#matches.get(key);
		if (best) return best;
		best = { zone: likely[0] ?? getZone('UTC'), exact: false };
		if (this.#failures >= MAX_FAILED_SEARCHES) return best;

		// Several zones may match in that year. A series needs one that also matches today.
		const present = samplesOf(definition, Math.max(year, new Date().getUTCFullYear()));
		let lowest = Infinity;
		const names = [...likely.map(({ name }) => name), ...WINDOWS_ZONES.map(([, name]) => name)];
		for (const name of new Set([...names, ...Intl.supportedValuesOf('timeZone')])) {
			const zone = ianaZone(name);
			if (!zone || Math.abs(zone.offsetAt(samples[0][0]) - samples[0][1]) > HOUR_MS) continue;
			const mismatches = countMismatches(zone, samples);
			const score = mismatches * 1000 + countMismatches(zone, present);
			if (score < lowest) [best, lowest] = [{ zone, exact: !mismatches }, score];
			if (!score) break;
		}
		if (lowest) this.#failures++;
		this.#matches.set(key, best);
		return best;
	}
}

/** A definition's offset in each month, and a minute around each change, as Windows writes midnight as 23:59:59. */
function samplesOf(definition: ZoneDefinition, year: number): Onset[] {
	const [[first], ...changes] = definition.onsetsIn(year);
	return [
		...Array.from({ length: 12 }, (_, month) => first + (month * 30 + 15) * DAY_MS),
		...changes.flatMap(([at]) => [at - MINUTE_MS, at + MINUTE_MS])
	].map((at) => [at, definition.offsetAt(at)]);
}

function countMismatches(zone: Zone, samples: Onset[]): number {
	return samples.filter(([at, offset]) => zone.offsetAt(at) !== offset).length;
}
