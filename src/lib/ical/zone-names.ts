import { WINDOWS_TO_IANA_MAP } from 'windows-iana';
import { DAY_MS, MINUTE_MS } from '../core/day.js';
import { getZone, type Zone } from '../core/zone.js';
import type { Onset, ZoneDefinition } from './zone-definition.js';

const PART_HOURS: Record<number, string> = {
	430: 'Asia/Kabul',
	530: 'Asia/Kolkata',
	545: 'Asia/Kathmandu',
	630: 'Asia/Yangon',
	930: 'Australia/Darwin'
};

/** The zone that a TZID names the IANA way, also after a prefix such as `/mozilla.org/20050126_1/`. */
export function ianaZone(tzid: string): Zone | undefined {
	const parts = tzid.split('/').slice(-3);
	for (; parts.length; parts.shift()) {
		const name = parts.join('/');
		// Intl also takes offsets, and short names of its own by which BST is Bangladesh.
		if (!/^[a-z]/i.test(name) || /^(?!utc|gmt|[cemw]et|[ehm]st)[a-z]{3}$/i.test(name)) continue;
		try {
			return getZone(name);
		} catch {
			// The name may begin at the next part.
		}
	}
}

/** The zone that a TZID names the Windows way: by its key, a city of its label, or a bare offset. */
export function windowsZone(tzid: string): Zone | undefined {
	const key = tzid.toLowerCase().replace(/ \d+$/, '').replace('daylight time', 'standard time');
	const known = mainZones();
	const named = known.find(([name]) => [key, `${key} standard time`].includes(name.toLowerCase()));
	if (named) return ianaZone(named[1]);
	const offset = /^\(?(?:utc|gmt)? ?([+-])(\d\d?)[:.]?(\d\d)?\)?$/.exec(key);
	if (offset) return fixedZone(offset[1], +offset[2], +(offset[3] ?? 0));
	const label = key.replace(/^\((utc|gmt).*?\) */, '');
	if (label === 'coordinated universal time') return getZone('UTC');
	const cities = label.split(/\s*(?:[,;]| \/)\s*/).map((city) => city.replaceAll(' ', '_'));
	const labelled = known.find(
		([name, zone]) =>
			label.startsWith(`${name.toLowerCase().replace(' standard', '')} (us`) ||
			cities.includes(zone.toLowerCase().replace(/.*\//, ''))
	);
	if (labelled) return ianaZone(labelled[1]);
	// Some labels leave out the main city of their zone, or spell it another way.
	for (const city of cities.slice(0, 10)) {
		const name = city.replace(/(^|_)./g, (first) => first.toUpperCase());
		const zone = ianaZone(`Europe/${name}`) ?? ianaZone(`Asia/${name}`);
		if (zone) return zone;
	}
}

function fixedZone(sign: string, hours: number, minutes: number): Zone | undefined {
	if (!minutes) return ianaZone(`Etc/GMT${sign === '+' ? '-' : '+'}${hours}`);
	// IANA names only whole hours, so a place that keeps the offset all year stands in.
	const name = sign === '+' && PART_HOURS[hours * 100 + minutes];
	return name ? ianaZone(name) : undefined;
}

/** The IANA zone that is most like a definition in a year, and whether the two agree all year. */
export function closestZone(
	definition: ZoneDefinition,
	year: number,
	likely: Zone[]
): { zone: Zone; exact: boolean } {
	const samples = samplesOf(definition, year);
	const hinted = likely.find((zone) => !misses(zone, samples));
	if (hinted) return { zone: hinted, exact: true };

	// Of the zones that agreed in that year, a series needs one that still does.
	const present = samplesOf(definition, Math.max(year, new Date().getUTCFullYear()));
	let best = { zone: getZone('UTC'), exact: false };
	let least = Infinity;
	const names = [...mainZones().map(([, name]) => name), ...Intl.supportedValuesOf('timeZone')];
	for (const name of names) {
		const zone = ianaZone(name);
		if (!zone || Math.abs(zone.offsetAt(samples[0][0]) - samples[0][1]) > 60 * MINUTE_MS) continue;
		const missed = misses(zone, samples);
		const score = missed * 1000 + misses(zone, present);
		if (score < least) [best, least] = [{ zone, exact: !missed }, score];
		if (!score) break;
	}
	return best;
}

function mainZones(): [windows: string, iana: string][] {
	return WINDOWS_TO_IANA_MAP.filter(({ territory }) => territory === '001').map(
		({ windowsName, iana }) => [windowsName, iana[0]]
	);
}

// A minute to each side of a change, as Windows writes midnight as 23:59:59.
function samplesOf(definition: ZoneDefinition, year: number): Onset[] {
	const [[first], ...changes] = definition.onsetsIn(year);
	return [
		...Array.from({ length: 12 }, (_, month) => first + (month * 30 + 15) * DAY_MS),
		...changes.flatMap(([at]) => [at - MINUTE_MS, at + MINUTE_MS])
	].map((at) => [at, definition.offsetAt(at)]);
}

function misses(zone: Zone, samples: Onset[]): number {
	return samples.filter(([at, offset]) => zone.offsetAt(at) !== offset).length;
}
