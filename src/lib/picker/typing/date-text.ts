import { DAY_MINUTES, DAY_MS, dayToIso, type Day } from '../../core/day.js';
import type { Formats } from '../../core/formats.js';
import { dateFormatter, plainSpaces } from '../../core/intl.js';
import { monthSystem, monthsOfYear } from '../../core/months.js';
import type { PickerGranularity, PickerMode } from '../options.js';
import { unitOf, yearNumber } from '../pages.js';
import { dayAt, hasTime, minuteAt, writePoint, type Point } from '../points.js';
import { readTime, shareMeridiem } from './time-text.js';
import {
	createTokenizer,
	orderOf,
	normalizeText,
	rangeWordsToDash,
	type Tokens
} from './tokenizer.js';

const MAX_DATE_LENGTH = 100;
/** A typed year belongs to the calendar, local or Gregorian, whose current year is this close to it. */
const NEAR_YEARS = 150;
const HAS_OWN_MONTHS = /^(persian|islamic)/;
const RANGE_SEPARATOR = /[–—~〜→]| - |\/(?=\d{4}-|\d\d:)/;
/** A time with a colon, or else an hour that is marked by a word, as in "2pm" and "14 Uhr". */
const TIME_FORMS = [
	/\d+(:\d+)+/,
	/\b\d\d?( ?h ?\d\d\b|(\.\d\d)?(?= ?([ap]\.? ?m\b|uhr|h\b|[時点])))/
];
/** One or two times with dots that end a date, as in "20.5. 9.30–10.10". */
const DOTTED_TIMES = /(?<=\d[\p{L} .,]{0,12} )\d\d?\.\d\d( ?[-–] ?\d\d?\.\d\d)?(?= ?[-–;]|$)/gu;
/** A day of the month with no month, and perhaps the year, as in "May 20 – 25, 2026". */
const DAY_WITHOUT_MONTH = /^(?:0?[1-9]|[1-3]\d)(?:\.|st|nd|rd|th|er)?(,? \d{4})?$/;

/** Returns the nearest day between the picker's `min` and `max`. */
type Clamp = (day: Day) => Day;

/** Writes and reads the text of a field, in one locale and granularity. */
export class DateText {
	readonly #formats: Formats;
	readonly #granularity: PickerGranularity;
	readonly #today: Day;
	readonly #calendar: string;
	readonly #format: Intl.DateTimeFormat;
	/** The fields of a written date by their initials, in the locale's order. */
	readonly #order: string[];
	#tokenize: ReturnType<typeof createTokenizer> | undefined;
	#gregorian: DateText | undefined;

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

	/** Writes points in the locale's format, or in ISO if `read` would misread that. */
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

	/** Reads typed text, and returns `undefined` unless all of it is understood. */
	read(typed: string, mode: PickerMode, clamp: Clamp = (day) => day): Point[] | undefined {
		let text = normalizeText(typed, this.#formats);
		if (mode === 'range' && !RANGE_SEPARATOR.test(text)) text = rangeWordsToDash(text);
		if (this.#granularity === 'datetime')
			text = text.replace(DOTTED_TIMES, (clocks) => clocks.replaceAll('.', ':'));
		if (!text) return [];
		// "May 1-15" is a range, and must not be read as 1 May 2015.
		if (mode !== 'range' && this.#granularity === 'day' && this.read(text, 'range')) return;
		const separators = {
			single: [/$^/],
			range: [RANGE_SEPARATOR, /-/],
			multiple: [/[;؛]/, /[;؛,،、]/]
		};
		for (const separator of separators[mode]) {
			const pieces = text
				.split(separator)
				.map((piece) => piece.trim())
				.filter(Boolean);
			if (mode === 'range' ? pieces.length !== 2 : !pieces.length) continue;
			// "May 1, 15" may be two days or one year.
			if (mode === 'multiple' && pieces.some((piece) => /\p{L}.*, ?\d\d$/u.test(piece))) continue;
			const points = this.#readAll(pieces, mode, clamp);
			if (!points.some(isNaN)) return points;
		}
	}

	#readAll(pieces: string[], mode: PickerMode, clamp: Clamp): Point[] {
		// A word that this calendar lacks may be a Gregorian month, and then all the dates are Gregorian.
		if (HAS_OWN_MONTHS.test(this.#calendar) && !pieces.every((piece) => this.#tokensOf(piece))) {
			this.#gregorian ??= new DateText(this.#formats, this.#granularity, this.#today, 'gregory');
			return this.#gregorian
				.#readAll(pieces, mode, clamp)
				.map((point) => (Math.abs(dayAt(point) - this.#today) < NEAR_YEARS * 365 ? point : NaN));
		}
		// A date with no year is in this year. If that is far out of bounds, it is in the next or last.
		const { start, end } = unitOf(clamp(this.#today), 'year', this.#calendar);
		const isFar = (point: Point): boolean => Math.abs(clamp(dayAt(point)) - dayAt(point)) > 31;
		const inBestYear = (read: (year: Day) => Point[]): Point[] =>
			[start, end, start - 1].map(read).find((points) => !points.some(isFar)) ?? read(start);
		if (mode === 'range') return inBestYear((year) => this.#readRange(pieces, year));
		return pieces.flatMap((piece) => inBestYear((year) => [this.#readOne(piece, year)]));
	}

	#tokensOf(text: string): Tokens | undefined {
		this.#tokenize ??= createTokenizer(this.#formats, this.#calendar, this.#today);
		return text.length > MAX_DATE_LENGTH ? undefined : this.#tokenize(text);
	}

	/** Reads a range. A year, month, day or PM that is written only once applies to both ends. */
	#readRange([first, last]: string[], near: Day): Point[] {
		let start = this.#readOne(first, near);
		const end = this.#readOne(last, near);
		const [head, tail] = [first, last].map((text) => this.#tokensOf(text));
		if (hasTime(this.#granularity) && tail && !tail.month) {
			const isTimeOnly =
				this.#granularity === 'time' ||
				(isNaN(end) && tail.numbers.length < 3 && /[:\p{L}]/u.test(last));
			const day = dayAt(start) * DAY_MINUTES;
			if (isTimeOnly) {
				const [from, to] = shareMeridiem(
					{ text: first, meridiem: head?.meridiem, minute: minuteAt(start) },
					{ text: last, meridiem: tail.meridiem, minute: readTime(tail.numbers, tail.meridiem) }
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
			const [early, late] = [first, last].map((text) => DAY_WITHOUT_MONTH.exec(text));
			if (early && !early[1] && !isNaN(end)) return [inMonthOf(end, first), end];
			if (late?.[1]) start = head?.month ? this.#readOne(first + late[1], near) : NaN;
			if (late && !isNaN(start)) return [start, inMonthOf(start, last)];
		}
		if (isNaN(end)) return [end];
		const from = this.#readOne(first, dayAt(end));
		if (isNaN(from)) return [from];
		const to = this.#readOne(last, dayAt(from));
		// "12/28 - 1/3" runs over New Year, but "3/8 - 3/4" is a mistake.
		if (!(from > to)) return [from, to];
		const year = unitOf(dayAt(to), 'year', this.#calendar);
		const overNewYear = [
			[from, this.#readOne(last, year.end)],
			[this.#readOne(first, year.start - 1), to]
		].find(([a, b]) => a <= b && dayAt(b - a) < 183);
		return overNewYear ?? [from, to];
	}

	#readOne(text: string, near: Day): Point {
		const tokens = this.#tokensOf(text);
		if (!tokens) return NaN;
		const { numbers, month, meridiem } = tokens;
		if (this.#granularity === 'time') return month ? NaN : readTime(numbers, meridiem);
		// The time is whatever looks like one, or else the numbers after those of the date.
		const clock = TIME_FORMS.map((form) => form.exec(text)).find(Boolean);
		const at = clock ? (text.slice(0, clock.index).match(/\d+/g)?.length ?? 0) : month ? 2 : 3;
		const timed = this.#granularity === 'datetime';
		if (timed && !clock && numbers.length === at && this.#mayEndInTime(text)) return NaN;
		const time = timed ? numbers.splice(at, clock?.[0].split(/\D+/).length ?? 9) : [];
		const minute = time.length
			? readTime(time, meridiem)
			: meridiem === undefined && !clock
				? 0
				: NaN;
		return this.#readDay(tokens, text, near) * DAY_MINUTES + minute;
	}

	/** True if the last number could be a year or a time, as in "May 20 at 10". */
	#mayEndInTime(text: string): boolean {
		const last = /^(?!\d{3}).* (\d+)$/.exec(text)?.[1];
		if (!last || isNaN(readTime([last], undefined))) return false;
		return [this.#calendar, 'gregory'].every(
			(one) => Math.abs(yearNumber(this.#today, one) - +last) > 10
		);
	}

	#readDay({ numbers, month }: Tokens, text: string, near: Day): Day {
		const iso = /^\d{4}-\d/.test(text);
		let order = this.#order;
		const [first = ''] = numbers;
		if (numbers.length === 1 && !month && order.length > 2 && /^(\d{6}|\d{8})$/.test(first)) {
			// With no separators between them, the parts have fixed widths.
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
		// Persian dates are written year first or day first, but never month first.
		const endsInPersianYear = this.#calendar === 'persian' && /^1[2-5]\d\d$/.test(numbers[2]);
		const hasMonthWord = month || /月/.test(text);
		if (iso || (yearFirst && order[0] !== 'y') || (yearFirst && count > order.length)) {
			order = [...'ymd'].slice(0, Math.max(count, order.length));
		} else if (count === 3 && order.length < 3) order = this.#orderWith();
		else if (month ? numbers[1]?.length > 2 : order[0] === 'y' && endsInPersianYear)
			order = [...'dmy'];
		else if (hasMonthWord && count === 3) order = this.#orderWith({ dateStyle: 'long' });
		else if (count === order.length - 1 && !yearFirst) {
			// Swedes write 2026-06-01 and 06-01, but 1/6.
			if (count > 1 && /[/月]/.test(text))
				order = this.#orderWith({ month: hasMonthWord ? 'long' : 'numeric', day: 'numeric' });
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
		const [ownYear, gregorianYear] = [
			yearNumber(today, this.#calendar),
			yearNumber(today, 'gregory')
		];
		let year = +written;
		if (!/^(\d\d|\d{4})$/.test(written)) return NaN;
		// Two digits name a year from 79 years ago to 20 years on.
		if (written.length === 2) year = ownYear + 20 - ((ownYear + 20 - year) % 100);
		const gregorian = Math.abs(year - (iso ? ownYear : gregorianYear)) > NEAR_YEARS === iso;
		// A Hijri or Persian month with a Gregorian year, such as "Ramadan 2026", is refused.
		if (named && gregorian && HAS_OWN_MONTHS.test(this.#calendar)) return NaN;
		const calendar = gregorian ? 'gregory' : this.#calendar;
		const { start } = unitOf(today, 'year', calendar);
		const length = calendar.startsWith('islamic') ? 354.367 : 365.2425;
		const middle = Math.round(
			start + (year - (gregorian ? gregorianYear : ownYear) + 0.5) * length
		);
		const found = monthsOfYear(middle, calendar)[month - 1];
		const day = found?.start + date - 1;
		return date > 0 && day < found?.end && /^(?!0000)\d{4}-/.test(dayToIso(day)) ? day : NaN;
	}
}
