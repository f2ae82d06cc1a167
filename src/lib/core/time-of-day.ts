import { DAY_MS, MINUTE_MS } from './day.js';
import { show } from './errors.js';

const CLOCK =
	/^(\d\d?)(?:([:.h]?)(\d\d)(?:\2(\d\d)(?:[.,](\d+))?)?|h)?\s*(?:([ap])\.?\s?(?:m\.?)?)?$/i;

/** Milliseconds since midnight of a time such as `14:30`, `143000` or `2:30 PM`; else `NaN`. */
export function parseClock(text: string): number {
	const [, hour, , minute = 0, second = 0, fraction = '', half] = CLOCK.exec(text) ?? [];
	const hours = half ? (+hour % 12) + (/p/i.test(half) ? 12 : 0) : +hour;
	const time =
		(hours * 60 + +minute) * MINUTE_MS + +second * 1000 + +fraction.padEnd(3, '0').slice(0, 3);
	return time > DAY_MS || +minute > 59 || +second > 60 || (half && +hour > 12) ? NaN : time;
}

/** Minutes since midnight of a time such as `14:30` or `2:30 PM`; throws on other text. */
export function parseTime(text: string): number {
	const time = parseClock(String(text).trim());
	if (time >= 0) return Math.floor(time / MINUTE_MS);
	throw new RangeError(`${show(text)} is not a time of day, such as 14:30 or 2:30 PM`);
}

/** Parses `12.5`, `'12:30'` or `'2:30 PM'` as minutes since midnight. `name` is used in error messages. */
export function readHour(hour: number | string, name: string): number {
	try {
		if (typeof hour !== 'number') return parseTime(hour);
		if (hour >= 0 && hour <= 24) return Math.round(hour * 60);
		throw new RangeError(`${hour} is not an hour from 0 to 24`);
	} catch (error) {
		throw new RangeError(`${name} ${(error as Error).message}`, { cause: error });
	}
}

/** Parses one or several ISO weekdays, where 0 is also Sunday. `name` is used in error messages. */
export function readWeekdays(days: number | readonly number[], name: string): number[] {
	return [days].flat().map((day) => {
		if (/^[0-7]$/.test(String(day))) return +day || 7;
		throw new RangeError(`${name} ${show(day)} is not a weekday from 1 (Monday) to 7 (Sunday)`);
	});
}
