import { DAY_MS, MINUTE_MS, dayFromParts, dayParts, type Day } from './day.js';
import { show } from './errors.js';
import { parseClock } from './time-of-day.js';

/** A parsed date: its day, and its time and UTC offset in milliseconds if the text has them. */
export interface WrittenDate {
	day: Day;
	time?: number;
	offset?: number;
}

const YEAR_FIRST = /^(\d{4})(?:[-/.](\d\d?)[-/.](\d\d?)|(\d\d)(\d\d))(?!\d)/;
const YEAR_LAST = /^(\d\d?)[-/.] ?(\d\d?)[-/.] ?(\d{4})(?!\d)/;
const NAMED_MONTH =
	/^(?:[a-z]+,? )??(?:(\d\d?)[a-z.]*[ -]([a-z]{3})[a-z.]*|([a-z]{3})[a-z.]* (\d\d?)[a-z]*),?[ -](\d{4})/;
// A zone name may follow an offset. On its own it is rejected, as ignoring it would shift the time.
const TIME_AND_OFFSET =
	/^(?:t|,? )(.+?)(?: ?(?=[zug+−-])(z|utc|gmt)?(?:([+−-])(\d\d?)(?::?([0-5]\d))?)?(?: ?[[(].+)?)?$/;
const MONTHS = 'jan feb mar apr may jun jul aug sep oct nov dec'.split(' ');

/** Reads ISO text and other spellings that have one meaning; throws on the rest. */
export function parseDateText(written: string): WrittenDate {
	const text = written.trim().toLowerCase().replace(/\s+/g, ' ');
	const [length, year, month, date] = findDate(text) ?? [0, 0, 0, 0];
	const day = dayFromParts(year, month, date);
	const clock = length === text.length ? {} : readTimeAndOffset(text.slice(length));
	if (!length || !clock) {
		throw new RangeError(
			`${show(written)} is not an ISO date, such as 2026-02-28 or 2026-02-28T14:30`
		);
	}
	if (dayParts(day)[1] !== month)
		throw new RangeError(`${show(written)} is a date that does not exist`);
	return { day, ...clock };
}

/** A parsed date's wall time, as milliseconds since midnight on 1970-01-01. */
export function wallOf({ day, time = 0 }: WrittenDate): number {
	return day * DAY_MS + time;
}

function findDate(
	text: string
): [length: number, year: number, month: number, date: number] | undefined {
	let found = YEAR_FIRST.exec(text);
	if (found) return [found[0].length, +found[1], +(found[2] ?? found[4]), +(found[3] ?? found[5])];
	if ((found = YEAR_LAST.exec(text))) {
		const low = Math.min(+found[1], +found[2]);
		const high = Math.max(+found[1], +found[2]);
		if (high <= 12 && low !== high) {
			throw new RangeError(
				`${show(found[0])} is ambiguous, as either number could be the month: write it as YYYY-MM-DD`
			);
		}
		return [found[0].length, +found[3], low, high];
	}
	if ((found = NAMED_MONTH.exec(text))) {
		const month = MONTHS.indexOf(found[2] ?? found[3]) + 1;
		if (month) return [found[0].length, +found[5], month, +(found[1] ?? found[4])];
	}
}

function readTimeAndOffset(text: string): Omit<WrittenDate, 'day'> | undefined {
	const [, clock = '', utc, sign, hours = 0, minutes = 0] = TIME_AND_OFFSET.exec(text) ?? [];
	const time = parseClock(clock);
	// No zone is that far west, so "14:00-15:00" is two times.
	if (isNaN(time) || +hours > (sign === '+' ? 23 : 12)) return;
	const offset = (+hours * 60 + +minutes) * (sign && sign !== '+' ? -MINUTE_MS : MINUTE_MS);
	return utc || sign ? { time, offset } : { time };
}
