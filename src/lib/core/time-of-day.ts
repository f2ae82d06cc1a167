import { DAY_MINUTES } from './day.js';
import { show } from './errors.js';

const TIME = /^(\d\d?)(?:[:.h]?(\d\d)(?::\d\d)?|h)?\s*(?:([ap])\.?\s?(?:m\.?)?)?$/i;

/** Minutes since midnight of a time such as `14:30` or `2:30 PM`; throws on other text. */
export function parseTime(text: string): number {
	const [, hour, minute = 0, half] = TIME.exec(String(text).trim()) ?? [];
	const hours = half ? (+hour % 12) + (/p/i.test(half) ? 12 : 0) : +hour;
	const minutes = hours * 60 + +minute;
	if (minutes <= DAY_MINUTES && +minute < 60 && !(half && +hour > 12)) return minutes;
	throw new RangeError(`${show(text)} is not a time of day, such as 14:30 or 2:30 PM`);
}

/** Minutes since midnight of an hour given as `12.5`, `'12:30'` or `'2:30 PM'`; an error names it. */
export function readHour(hour: number | string, name: string): number {
	try {
		if (typeof hour !== 'number') return parseTime(hour);
		if (hour >= 0 && hour <= 24) return Math.round(hour * 60);
		throw new RangeError(`${hour} is not an hour from 0 to 24`);
	} catch (error) {
		throw new RangeError(`${name} ${(error as Error).message}`, { cause: error });
	}
}

/** Reads one or several ISO weekdays, with 0 also Sunday; an error names them as `name`. */
export function readWeekdays(days: number | readonly number[], name: string): number[] {
	return [days].flat().map((day) => {
		if (/^[0-7]$/.test(String(day))) return +day || 7;
		throw new RangeError(`${name} ${show(day)} is not a weekday from 1 (Monday) to 7 (Sunday)`);
	});
}
