import { DAY_MINUTES, DAY_MS, MINUTE_MS, dayParts, type Day } from './day.js';
import { dateFormatter, localeDefaults, plainSpaces } from './intl.js';

const DATE_STYLES = {
	weekday: { weekday: 'short' },
	weekdayNarrow: { weekday: 'narrow' },
	weekdayLong: { weekday: 'long' },
	date: { day: 'numeric' },
	monthDate: { month: 'short', day: 'numeric' },
	weekdayDate: { weekday: 'short', month: 'short', day: 'numeric' },
	medium: { year: 'numeric', month: 'short', day: 'numeric' },
	dayTitle: { weekday: 'short', year: 'numeric', month: 'short', day: 'numeric' },
	spoken: { weekday: 'long', month: 'long', day: 'numeric' },
	full: { weekday: 'long', year: 'numeric', month: 'long', day: 'numeric' },
	month: { month: 'long' },
	monthYear: { year: 'numeric', month: 'long' },
	shortMonthYear: { year: 'numeric', month: 'short' },
	year: { year: 'numeric' }
} satisfies Record<string, Intl.DateTimeFormatOptions>;

const MAX_CACHED = 4000;

/** The name of a way to format a day. */
export type DateStyle = keyof typeof DATE_STYLES;

/** Formats days and wall minutes in one locale, and caches the results. */
export class Formats {
	readonly locale: string;
	readonly hour12: boolean;
	readonly #defaults: Intl.ResolvedDateTimeFormatOptions;
	readonly #cache = new Map<string, string>();

	constructor(locale: string, hour12?: boolean) {
		this.locale = locale;
		this.#defaults = localeDefaults(locale);
		this.hour12 = hour12 ?? !!this.#defaults.hour12;
	}

	day(day: Day, style: DateStyle): string {
		return this.#cached(style + day, () => this.#formatter(style).format(day * DAY_MS));
	}

	/**
	 * Formats the days from `first` to `last` inclusive, without repeating a shared month or year.
	 */
	days(first: Day, last: Day, style: DateStyle): string {
		return plainSpaces(this.#formatter(style).formatRange(first * DAY_MS, last * DAY_MS));
	}

	/** The day of the month with no unit after it, such as 日. */
	dateNumber(day: Day): string {
		return this.#cached(`#${day}`, () => {
			if (this.#defaults.calendar === 'gregory') return this.digits(dayParts(day)[2]);
			const parts = this.#formatter('date').formatToParts(day * DAY_MS);
			return parts.find(({ type }) => type === 'day')?.value ?? '';
		});
	}

	/** A wall minute as a clock time; a 12-hour clock leaves out `:00` when `brief`. */
	time(minute: number, brief?: boolean): string {
		const whole = ((Math.floor(minute) % DAY_MINUTES) + DAY_MINUTES) % DAY_MINUTES;
		const hourOnly = brief && this.hour12 && whole % 60 === 0;
		const cycle = this.hour12 ? 'h12' : 'h23';
		return this.#cached(`${hourOnly ? 'h' : 't'}${whole}`, () =>
			dateFormatter(this.locale, {
				hour: this.hour12 ? 'numeric' : '2-digit',
				minute: hourOnly ? undefined : '2-digit',
				// Omitting the default cycle lets hour labels share a cached formatter with
				// `localeDefaults`.
				hourCycle: cycle === this.#defaults.hourCycle ? undefined : cycle
			}).format(whole * MINUTE_MS)
		);
	}

	/** Two wall minutes as a short range: `9 – 10:30 AM`. */
	times(from: number, to: number): string {
		const start = this.time(from, true);
		if (from === to) return start;
		const end = this.time(to, true);
		const half = this.hour12 && / \P{Nd}+$/u.exec(start)?.[0];
		const shared = half && Math.abs(to - from) < 720 && end.endsWith(half);
		return `${shared ? start.slice(0, -half.length) : start} – ${end}`;
	}

	/** A length of time in days, hours and minutes. */
	duration(minutes: number, unitDisplay: 'long' | 'short' = 'short'): string {
		const whole = Math.round(minutes);
		const format = (amount: number, unit: string): string =>
			this.#cached(amount + unit + unitDisplay, () =>
				amount.toLocaleString(this.locale, { style: 'unit', unit, unitDisplay })
			);
		const part = (amount: number, unit: string): string =>
			amount ? `${format(amount, unit)} ` : '';
		const days = part(Math.floor(whole / DAY_MINUTES), 'day');
		const text = days + part(Math.floor(whole / 60) % 24, 'hour') + part(whole % 60, 'minute');
		return text.trim() || format(0, 'minute');
	}

	/** Replaces ASCII digits with the locale's own. */
	digits(text: string | number): string {
		if (this.#defaults.numberingSystem === 'latn') return String(text);
		return String(text).replace(/\d/g, (digit) =>
			this.#cached(digit, () => (+digit).toLocaleString(this.locale))
		);
	}

	#formatter(style: DateStyle): Intl.DateTimeFormat {
		return dateFormatter(this.locale, DATE_STYLES[style]);
	}

	#cached(key: string, format: () => string): string {
		let text = this.#cache.get(key);
		if (text === undefined) {
			if (this.#cache.size >= MAX_CACHED) this.#cache.clear();
			this.#cache.set(key, (text = plainSpaces(format())));
		}
		return text;
	}
}
