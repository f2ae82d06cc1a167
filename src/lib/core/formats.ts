import { DAY_MINUTES, DAY_MS, MINUTE_MS, type Day } from './day.js';
import { dateFormatter, is24HourLocale, plainSpaces } from './intl.js';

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

const MAX_TEXTS = 4000;

/** The ways in which a day is written. */
export type DateStyle = keyof typeof DATE_STYLES;

/** Writes days and wall minutes in one locale, and remembers what it wrote. */
export class Formats {
	readonly locale: string;
	readonly hour12: boolean;
	readonly #texts = new Map<string, string>();
	readonly #units: Record<string, Intl.NumberFormat> = {};
	#numbers: Intl.NumberFormat | undefined;

	constructor(locale: string, hour12: boolean = !is24HourLocale(locale)) {
		this.locale = locale;
		this.hour12 = hour12;
	}

	day(day: Day, style: DateStyle): string {
		return this.#remember(style + day, () =>
			this.#formatter(DATE_STYLES[style]).format(day * DAY_MS)
		);
	}

	/** The days from `first` to `last`, both included, with what they share written once. */
	days(first: Day, last: Day, style: DateStyle): string {
		return plainSpaces(
			this.#formatter(DATE_STYLES[style]).formatRange(first * DAY_MS, last * DAY_MS)
		);
	}

	/** The day of the month with no unit after it, such as 日. */
	dateNumber(day: Day): string {
		return this.#remember(`#${day}`, () => {
			const parts = this.#formatter(DATE_STYLES.date).formatToParts(day * DAY_MS);
			return parts.find(({ type }) => type === 'day')?.value ?? '';
		});
	}

	/** A wall minute as a clock time; a 12-hour clock leaves out `:00` when `brief`. */
	time(minute: number, brief?: boolean): string {
		const whole = ((Math.floor(minute) % DAY_MINUTES) + DAY_MINUTES) % DAY_MINUTES;
		const hourAlone = brief && this.hour12 && whole % 60 === 0;
		return this.#remember(`${hourAlone ? 'h' : 't'}${whole}`, () =>
			this.#formatter({
				hour: this.hour12 ? 'numeric' : '2-digit',
				minute: hourAlone ? undefined : '2-digit',
				hourCycle: this.hour12 ? 'h12' : 'h23'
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
		return this.#remember(unitDisplay + whole, () => {
			const amounts = [Math.floor(whole / DAY_MINUTES), Math.floor(whole / 60) % 24, whole % 60];
			return ['day', 'hour', 'minute']
				.flatMap((unit, index) =>
					amounts[index] || (!whole && index === 2)
						? this.#amount(amounts[index], unit, unitDisplay)
						: []
				)
				.join(' ');
		});
	}

	/** Text with its ASCII digits in the locale's own. */
	digits(text: string | number): string {
		const numbers = (this.#numbers ??= new Intl.NumberFormat(this.locale));
		return String(text).replace(/\d/g, (digit) =>
			this.#remember(digit, () => numbers.format(+digit))
		);
	}

	#amount(amount: number, unit: string, unitDisplay: 'long' | 'short'): string {
		return (this.#units[unit + unitDisplay] ??= new Intl.NumberFormat(this.locale, {
			style: 'unit',
			unit,
			unitDisplay
		})).format(amount);
	}

	#formatter(options: Intl.DateTimeFormatOptions): Intl.DateTimeFormat {
		return dateFormatter(this.locale, { ...options, timeZone: 'UTC' });
	}

	#remember(key: string, write: () => string): string {
		let text = this.#texts.get(key);
		if (text === undefined) {
			if (this.#texts.size >= MAX_TEXTS) this.#texts.clear();
			this.#texts.set(key, (text = plainSpaces(write())));
		}
		return text;
	}
}
