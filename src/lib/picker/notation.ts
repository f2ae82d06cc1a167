import { DAY_MINUTES, DAY_MS, dayToIso, type Day } from '../core/day.js';
import type { Formats } from '../core/formats.js';
import { dateFormatter, plainSpaces } from '../core/intl.js';
import { monthSystem, monthsOfYear } from '../core/months.js';
import type { PickerGranularity, PickerMode } from './options.js';
import { unitOf, yearNumber } from './pages.js';
import { dayAt, hasTime, minuteAt, writePoint, type Point } from './points.js';
import { readClock, shareHalf } from './typed-clock.js';
import { createTokenizer, orderOf, plainText, withDash, type Tokens } from './typed-words.js';

const LONGEST_DATE = 100;
/** A year this near to today's, in either calendar, is taken to be in that calendar. */
const NEAR_YEARS = 150;
const OWN_MONTHS = /^(persian|islamic)/;
const RANGE_SIGN = /[–—~〜→]| - |\/(?=\d{4}-|\d\d:)/;
/** Hours and minutes with a colon, else an hour that a word marks as one. */
const CLOCKS = [/\d+(:\d+)+/, /\b\d\d?( ?h ?\d\d\b|(\.\d\d)?(?= ?([ap]\.? ?m\b|uhr|h\b|[時点])))/];
/** One or two times with dots that end a date, as in "20.5. 9.30–10.10". */
const DOTTED_CLOCKS = /(?<=\d[\p{L} .,]{0,12} )\d\d?\.\d\d( ?[-–] ?\d\d?\.\d\d)?(?= ?[-–;]|$)/gu;
/** A day of the month with no month, and perhaps the year, as in "May 20 – 25, 2026". */
const LONE_DATE = /^(?:0?[1-9]|[1-3]\d)(?:\.|st|nd|rd|th|er)?(,? \d{4})?$/;

/** Writes and reads the text of a field, in one locale and granularity. */
export class Notation {
	readonly #formats: Formats;
	readonly #granularity: PickerGranularity;
	readonly #today: Day;
	readonly #calendar: string;
	readonly #format: Intl.DateTimeFormat;
	/** The fields of a written date by their initials, in the locale's order. */
	readonly #order: string[];
	#tokenize: ReturnType<typeof createTokenizer> | undefined;
	#gregorian: Notation | undefined;

	constructor(
		formats: Formats,
		granularity: PickerGranularity,
		today: Day,
		calendar: string = dateFormatter(formats.locale, {}).resolvedOptions().calendar
	) {
		const { locale } = formats;
		this.#formats = formats;
		this.#granularity = granularity;
		this.#today = today;
		// Calendars with eras or leap months have no plain numbers to type.
		this.#calendar = /^(buddhist|persian|islamic)/.test(calendar) ? calendar : 'gregory';
		const unit =
			this.#calendar === calendar || monthSystem(locale) === 'gregory' ? granularity : 'day';
		this.#format = dateFormatter(locale, {
			calendar: this.#calendar,
			timeZone: 'UTC',
			year: 'numeric',
			month: unit === 'year' ? undefined : '2-digit',
			day: unit === 'year' || unit === 'month' ? undefined : '2-digit'
		});
		this.#order = orderOf(this.#format);
	}

	/** Points as text that `read` gives back: the locale's, or ISO where that would be misread. */
	write(points: Point[], mode: PickerMode): string {
		const granularity = this.#granularity;
		const texts = points.map((point) => {
			const day = dayAt(point);
			const date = granularity === 'time' ? '' : plainSpaces(this.#format.format(day * DAY_MS));
			const time = hasTime(granularity) ? this.#formats.time(minuteAt(point)) : '';
			const text = `${date} ${time}`.trim();
			const unit = this.#order.includes('d') ? 'day' : granularity;
			const meant = point - (day - unitOf(day, unit, this.#calendar).start) * DAY_MINUTES;
			return this.read(text, 'single')?.[0] === meant ? text : writePoint(point, granularity);
		});
		return texts.join(mode === 'range' ? ' – ' : '; ');
	}

	/** The points that text names, or nothing if it is not wholly understood. */
	read(typed: string, mode: PickerMode): Point[] | undefined {
		let text = plainText(typed, this.#formats);
		if (mode === 'range' && !RANGE_SIGN.test(text)) text = withDash(text);
		if (this.#granularity === 'datetime')
			text = text.replace(DOTTED_CLOCKS, (clocks) => clocks.replaceAll('.', ':'));
		if (!text) return [];
		// "May 1-15" is no day of 2015.
		if (mode !== 'range' && this.#granularity === 'day' && this.read(text, 'range')) return;
		const signs = { single: [/$^/], range: [RANGE_SIGN, /-/], multiple: [/[;؛]/, /[;؛,،、]/] };
		for (const sign of signs[mode]) {
			const pieces = text
				.split(sign)
				.map((piece) => piece.trim())
				.filter(Boolean);
			if (mode === 'range' ? pieces.length !== 2 : !pieces.length) continue;
			// "May 1, 15" may be two days or one year.
			if (mode === 'multiple' && pieces.some((piece) => /\p{L}.*, ?\d\d$/u.test(piece))) continue;
			const points = this.#readAll(pieces, mode);
			if (!points.some(isNaN)) return points;
		}
	}

	#readAll(pieces: string[], mode: PickerMode): Point[] {
		// A word that this calendar lacks may be a Gregorian month, which then holds for all the pieces.
		if (OWN_MONTHS.test(this.#calendar) && !pieces.every((piece) => this.#tokensOf(piece))) {
			this.#gregorian ??= new Notation(this.#formats, this.#granularity, this.#today, 'gregory');
			return this.#gregorian
				.#readAll(pieces, mode)
				.map((point) => (Math.abs(dayAt(point) - this.#today) < NEAR_YEARS * 365 ? point : NaN));
		}
		const points = pieces.map((piece) => this.#readOne(piece));
		return mode === 'range' ? this.#readRange(pieces, points) : points;
	}

	#tokensOf(text: string): Tokens | undefined {
		this.#tokenize ??= createTokenizer(this.#formats, this.#calendar, this.#today);
		return text.length > LONGEST_DATE ? undefined : this.#tokenize(text);
	}

	/** Reads the ends of a range again, as a year, month, day or PM that is written once is for both. */
	#readRange([first, last]: string[], [start, end]: Point[]): Point[] {
		const [head, tail] = [first, last].map((text) => this.#tokensOf(text));
		if (hasTime(this.#granularity) && tail && !tail.month) {
			const isClock =
				this.#granularity === 'time' ||
				(isNaN(end) && tail.numbers.length < 3 && /[:\p{L}]/u.test(last));
			const day = dayAt(start) * DAY_MINUTES;
			if (isClock) {
				const [from, to] = shareHalf(
					{ text: first, half: head?.half, minute: minuteAt(start) },
					{ text: last, half: tail.half, minute: readClock(tail.numbers, tail.half) }
				);
				return [
					day + from,
					day + to + (to < from && this.#granularity !== 'time' ? DAY_MINUTES : 0)
				];
			}
		}
		if (this.#granularity === 'day') {
			const inMonthOf = (other: Point, text: string): Point => {
				const month = unitOf(dayAt(other), 'month', this.#calendar);
				const day = month.start + parseInt(text) - 1;
				return day < month.end ? day * DAY_MINUTES : NaN;
			};
			const [early, late] = [first, last].map((text) => LONE_DATE.exec(text));
			if (early && !early[1] && !isNaN(end)) return [inMonthOf(end, first), end];
			if (late?.[1]) start = head?.month ? this.#readOne(first + late[1]) : NaN;
			if (late && !isNaN(start)) return [start, inMonthOf(start, last)];
		}
		if (isNaN(end)) return [end];
		const from = this.#readOne(first, dayAt(end));
		if (isNaN(from)) return [from];
		const to = this.#readOne(last, dayAt(from));
		// "12/28 - 1/3" runs over New Year, but "3/8 - 3/4" is a slip.
		if (!(from > to)) return [from, to];
		const year = unitOf(dayAt(to), 'year', this.#calendar);
		const overNewYear = [
			[from, this.#readOne(last, year.end)],
			[this.#readOne(first, year.start - 1), to]
		].find(([a, b]) => a <= b && dayAt(b - a) < 183);
		return overNewYear ?? [from, to];
	}

	#readOne(text: string, near: Day = this.#today): Point {
		const tokens = this.#tokensOf(text);
		if (!tokens) return NaN;
		const { numbers, month, half } = tokens;
		if (this.#granularity === 'time') return month ? NaN : readClock(numbers, half);
		// The time is what looks like one, wherever it stands, or else what follows the date's parts.
		const clock = CLOCKS.map((form) => form.exec(text)).find(Boolean);
		const at = clock ? (text.slice(0, clock.index).match(/\d+/g)?.length ?? 0) : month ? 2 : 3;
		const timed = this.#granularity === 'datetime';
		if (timed && !clock && numbers.length === at && this.#mayEndInTime(text)) return NaN;
		const time = timed ? numbers.splice(at, clock?.[0].split(/\D+/).length ?? 9) : [];
		const minute = time.length ? readClock(time, half) : half === undefined && !clock ? 0 : NaN;
		return this.#readDay(tokens, text, near) * DAY_MINUTES + minute;
	}

	/** Whether the number in the year's place, as in "May 20 at 10", is as likely to be a time. */
	#mayEndInTime(text: string): boolean {
		const last = /^(?!\d{3}).* (\d+)$/.exec(text)?.[1];
		if (!last || isNaN(readClock([last], undefined))) return false;
		return [this.#calendar, 'gregory'].every(
			(one) => Math.abs(yearNumber(this.#today, one) - +last) > 10
		);
	}

	#readDay({ numbers, month }: Tokens, text: string, near: Day): Day {
		const iso = /^\d{4}-\d/.test(text);
		let order = this.#order;
		const [first = ''] = numbers;
		if (numbers.length === 1 && !month && order.length > 2 && /^(\d{6}|\d{8})$/.test(first)) {
			// With no signs between them, the parts have fixed widths.
			const cut = (fields: string[]): string[] => {
				let at = 0;
				return fields.map((field) => first.slice(at, (at += field === 'y' ? first.length - 4 : 2)));
			};
			const local = this.#readDay({ numbers: cut(order) }, text, near);
			const numbers = cut([...'ymd']);
			return isNaN(local) && first[7] ? this.#readDay({ numbers }, numbers.join('-'), near) : local;
		}
		const count = numbers.length + (month ? 1 : 0);
		const yearFirst = first.length > 2;
		// Persian dates are written year first, and said day first; month first is unknown there.
		const endsInPersianYear = this.#calendar === 'persian' && /^1[2-5]\d\d$/.test(numbers[2]);
		const worded = month || /月/.test(text);
		if (iso || (yearFirst && order[0] !== 'y') || (yearFirst && count > order.length)) {
			order = [...'ymd'].slice(0, Math.max(count, order.length));
		} else if (count === 3 && order.length < 3) order = this.#orderWith();
		else if (month ? numbers[1]?.length > 2 : order[0] === 'y' && endsInPersianYear)
			order = [...'dmy'];
		else if (worded && count === 3) order = this.#orderWith({ dateStyle: 'long' });
		else if (count === order.length - 1 && !yearFirst) {
			// Swedes write 2026-06-01 and 06-01, but 1/6.
			if (count > 1 && /[/月]/.test(text))
				order = this.#orderWith({ month: worded ? 'long' : 'numeric', day: 'numeric' });
			order = order.filter((one) => one !== 'y');
		}
		if (!count || count !== order.length) return NaN;
		const fields = order.filter((field) => !month || field !== 'm');
		const part = (field: string): string | undefined => numbers[fields.indexOf(field)];
		return this.#dayOf(
			part('y') ?? `${yearNumber(near, this.#calendar)}`,
			month ?? +(part('m') ?? 1),
			+(part('d') ?? 1),
			iso,
			!!month
		);
	}

	#orderWith(options?: Intl.DateTimeFormatOptions): string[] {
		return orderOf(dateFormatter(this.#formats.locale, { calendar: this.#calendar, ...options }));
	}

	#dayOf(written: string, month: number, date: number, iso: boolean, named: boolean): Day {
		const today = this.#today;
		const [own, common] = [yearNumber(today, this.#calendar), yearNumber(today, 'gregory')];
		let year = +written;
		if (!/^(\d\d|\d{4})$/.test(written)) return NaN;
		// Two digits name a year from 79 years ago to 20 years on.
		if (written.length === 2) year = own + 20 - ((own + 20 - year) % 100);
		const gregorian = Math.abs(year - (iso ? own : common)) > NEAR_YEARS === iso;
		// Ramadan is no month of 2026.
		if (named && gregorian && OWN_MONTHS.test(this.#calendar)) return NaN;
		const calendar = gregorian ? 'gregory' : this.#calendar;
		const { start } = unitOf(today, 'year', calendar);
		const length = calendar.startsWith('islamic') ? 354.367 : 365.2425;
		const middle = Math.round(start + (year - (gregorian ? common : own) + 0.5) * length);
		const found = monthsOfYear(middle, calendar)[month - 1];
		const day = found?.start + date - 1;
		return date > 0 && day < found?.end && /^(?!0000)\d{4}-/.test(dayToIso(day)) ? day : NaN;
	}
}
