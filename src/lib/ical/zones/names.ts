import { MINUTE_MS } from '../../core/day.js';
import { getZone, type Zone } from '../../core/zone.js';
import { spend } from '../../recurrence/budget.js';
import { WINDOWS_ZONES } from './windows-zones.js';

// `Intl` takes as long to reject a name as a rule takes for this many steps, so rejections are cached.
const STEPS_TO_REJECT = 2000;
const MAX_UNKNOWN_NAMES = 1000;
const MAX_NAME_LENGTH = 200;
const unknownNames = new Set<string>();

/** Whether a TZID is spelled as IANA spells it, so that the file's definition of it can be ignored. */
export function isExactIanaName(tzid: string): boolean {
	// `EST` and `GMT` are IANA zones with no summer time, but a file may define them with one.
	return ianaZone(tzid)?.name === tzid && !/^(EST|MST|GMT)$|(^|\/)[a-z]/.test(tzid);
}

/** The zone that a TZID names the IANA way, also after a prefix such as `/mozilla.org/20050126_1/`. */
export function ianaZone(tzid: string): Zone | undefined {
	if (tzid.length > MAX_NAME_LENGTH) return;
	const parts = tzid.split('/').slice(-3);
	for (; parts.length; parts.shift()) {
		const name = parts.join('/');
		// `Intl` also accepts offsets and non-standard abbreviations, such as BST for Bangladesh.
		if (!/^[a-z]/i.test(name) || /^(?!utc|gmt|[cemw]et|[ehm]st)[a-z]{3}$/i.test(name)) continue;
		if (unknownNames.has(name)) continue;
		try {
			return getZone(name);
		} catch {
			// The name may begin at the next part.
			if (unknownNames.size >= MAX_UNKNOWN_NAMES) unknownNames.clear();
			unknownNames.add(name);
			spend(STEPS_TO_REJECT);
		}
	}
}

/** The zone that a TZID names the Windows way: by its key, a city of its label, or a bare offset. */
export function windowsZone(tzid: string): Zone | undefined {
	if (tzid.length > MAX_NAME_LENGTH) return;
	const key = tzid.toLowerCase().replace(/ \d+$/, '').replace('daylight time', 'standard time');
	const named = WINDOWS_ZONES.find(([name]) =>
		[key, `${key} standard time`].includes(name.toLowerCase())
	);
	if (named) return ianaZone(named[1]);
	const offset = /^\(?(?:utc|gmt)? ?([+-])(\d\d?)[:.]?(\d\d)?\)?$/.exec(key);
	if (offset) return fixedZone(offset[1], +offset[2], +(offset[3] ?? 0));
	const label = key.replace(/^\((utc|gmt).*?\) */, '');
	if (label === 'coordinated universal time') return getZone('UTC');
	const cities = label.split(/\s*(?:[,;]| \/)\s*/).map((city) => city.replaceAll(' ', '_'));
	const labelled = WINDOWS_ZONES.find(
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
	const offset = (hours * 60 + minutes) * (sign === '+' ? MINUTE_MS : -MINUTE_MS);
	const keepsOffset = (zone: Zone | undefined): boolean =>
		[0, 6].every((month) => zone?.offsetAt(Date.UTC(2026, month)) === offset);
	return ['Kabul', 'Kolkata', 'Kathmandu', 'Yangon', 'Tehran']
		.map((city) => `Asia/${city}`)
		.concat('Australia/Darwin', 'Australia/Eucla', 'Pacific/Marquesas')
		.map(ianaZone)
		.find(keepsOffset);
}
