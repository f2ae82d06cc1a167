import { untrack } from 'svelte';
import { dayToDate, eachDay, weekday, type Day, type DayRange } from '../../core/day.js';
import type { DateRange, TimeInput } from '../../core/event.js';
import { readDay } from '../../core/read-time.js';
import { rangeOfDays } from '../../core/span.js';
import type { OptionReader } from '../options/option-reader.svelte.js';
import type { Display } from '../options/display.svelte.js';
import type { ViewStateOptions } from '../options/options.js';
import {
	builtInPeriods,
	findView,
	periodOf,
	shownPart,
	stepPeriod,
	wholeWeeks,
	type Granularity,
	type ViewPeriod,
	type WeekShape
} from './periods.js';
import { readShape } from './week-shape.js';

const MAX_PERIOD_DAYS = 3660;

/** Which view is shown, and for which days. */
export class ViewState {
	/** The id of the view. */
	readonly view: string;
	readonly granularity: Granularity;
	/** The day in focus, at the runtime's local midnight. */
	readonly focusDate: Date;
	/** The instants on screen; a month's range takes in its whole first and last weeks. */
	readonly range: DateRange;
	readonly title: string;
	readonly timezone: string;

	readonly current: ViewPeriod;
	readonly focus: Day;
	/** Whether the day in focus is the one that the options ask for. */
	readonly isAsked: boolean;
	/** The day, week, month or year itself. */
	readonly period: DayRange;
	/** The days of `range` that are not hidden. */
	readonly days: Day[];
	readonly shape: WeekShape;
	/** The view and the day that the options ask for, whatever the user has done since. */
	readonly asked: { view: string; day: Day | undefined };

	/** How often a day was asked for, so that a view can show one that is in focus already. */
	visits = $state(0);
	/** The day that paging last led to, which a bound `currentDate` only echoes. */
	paged: Day | undefined;

	readonly #display: Display;
	readonly #onnavigate: () => void;
	readonly #views: readonly ViewPeriod[];
	// Navigation overrides these two until the option behind them takes a new value.
	#view: string | undefined;
	#focus: Day | undefined;

	constructor(
		options: ViewStateOptions,
		display: Display,
		reader: OptionReader,
		onnavigate: () => void
	) {
		this.#display = display;
		this.#onnavigate = onnavigate;
		this.#views = $derived(options.views?.length ? options.views : builtInPeriods);
		const shape = readShape(options, display, reader);
		this.shape = $derived(shape());

		const askedView = $derived((options.view ?? options.defaultView) || undefined);
		// An option that arrives is a request, even if it names what the default did.
		const [hasView, hasDate] = $derived([!!options.view, !!options.currentDate]);
		this.#view = $derived.by(() => {
			void hasView;
			return askedView;
		});
		const current = reader.one(
			() => {
				// A view that the user picked may drop out of `views`, which is no fault of the app's.
				const gone = this.#view !== askedView && !this.has(this.#view);
				return this.#view === undefined || gone ? undefined : findView(this.#views, this.#view);
			},
			() => undefined
		);
		this.current = $derived(current() ?? this.#views[0]);
		this.view = $derived((current() && this.#view) ?? this.current.id);
		this.granularity = $derived(this.current.granularity);

		const askedDay = reader.one(
			() => {
				const date = options.currentDate ?? options.initialDate;
				const name = options.currentDate ? 'currentDate' : 'initialDate';
				return date ? readDay(date, display.zone, name) : undefined;
			},
			() => undefined
		);
		this.#focus = $derived.by(() => {
			void hasDate;
			return askedDay();
		});
		this.asked = $derived({ view: askedView ?? this.#views[0].id, day: askedDay() });
		this.focus = $derived(this.#focus ?? display.today);
		this.isAsked = $derived(!!options.currentDate && this.focus === (askedDay() ?? display.today));
		this.focusDate = $derived(dayToDate(this.focus));

		const own = reader.one(
			() => this.#ownPeriod(this.focus),
			() => undefined
		);
		this.period = $derived(own() ?? periodOf(this.granularity, this.focus, this.shape));
		const shown = $derived(
			!own() && this.granularity === 'month'
				? wholeWeeks(shownPart(this.period, this.shape.hidden), this.shape.firstWeekday)
				: this.period
		);
		// As numbers, the ends hold still while the focus moves within the period.
		const { start, end } = $derived(shown);
		this.range = $derived(rangeOfDays({ start, end }, display.zone));
		this.days = $derived(
			eachDay({ start, end }).filter((day) => !this.shape.hidden.includes(weekday(day)))
		);
		this.title = $derived(this.#writeTitle(!!own()));
		this.timezone = $derived(display.zone.name);
	}

	/** Switches the view; throws on an unknown id, listing the known ones. */
	setView(id: string): void {
		this.#navigate(() => {
			findView(this.#views, id);
			this.#view = id;
		});
	}

	/** Puts a day in focus. */
	goTo(date: TimeInput): void {
		this.#visit(() => readDay(date, this.#display.zone, 'The date'));
	}

	// These are arrows, as a toolbar hands them to its buttons.
	/** Goes one period on. */
	readonly next = (): void => this.#page(1);

	/** Goes one period back. */
	readonly prev = (): void => this.#page(-1);

	/** Puts today in focus. */
	readonly today = (): void =>
		this.#visit(() => this.#display.zone.dayOf(this.#display.readClock()));

	/** Goes to a view and a day in one step, leaving the load to the engine's effects; `null` is today from now on. */
	jump(id: string | undefined, date?: TimeInput | null): void {
		if (id) this.#view = id;
		if (date === null) this.#focus = undefined;
		if (date) this.#focus = readDay(date, this.#display.zone, 'The date');
	}

	#visit(day: () => Day): void {
		this.#navigate(() => {
			this.#focus = day();
			this.visits++;
		});
	}

	#navigate(change: () => void): void {
		untrack(() => {
			change();
			this.#onnavigate();
		});
	}

	/** Whether an id names one of the views. */
	has(id: string | undefined): boolean {
		try {
			return !!findView(this.#views, id ?? '');
		} catch {
			return false;
		}
	}

	#page(direction: 1 | -1): void {
		this.#navigate(() => {
			const { id, step, range } = this.current;
			const { start, end } = this.period;
			if (step) {
				this.#focus = readDay(
					step(this.focusDate, direction),
					this.#display.zone,
					`The step of view "${id}"`
				);
			} else if (range && direction > 0) this.#focus = end;
			else if (range) {
				// Fixed periods may differ in length, as months do; a rolling one goes back by its own.
				const before = this.#ownPeriod(start - 1);
				this.#focus = before && before.end <= start ? before.start : start - (end - start);
			} else this.#focus = stepPeriod(this.granularity, this.focus, direction, this.shape);
			this.paged = this.#focus;
		});
	}

	#ownPeriod(day: Day): DayRange | undefined {
		const range = this.current.range?.(dayToDate(day));
		if (!range) return;
		const name = `The range of view "${this.current.id}"`;
		const start = readDay(range.start, this.#display.zone, `${name}: start`);
		const end = Math.max(readDay(range.end, this.#display.zone, `${name}: end`), start + 1);
		if (end - start > MAX_PERIOD_DAYS)
			throw new RangeError(`${name} is over ${MAX_PERIOD_DAYS} days`);
		return { start, end };
	}

	#writeTitle(ownPeriod: boolean): string {
		const { formats } = this.#display;
		const [first = this.focus, last = first] = [this.days[0], this.days.at(-1)];
		if (!ownPeriod && this.granularity === 'month') return formats.day(this.focus, 'monthYear');
		if (!ownPeriod && this.granularity === 'year') return formats.day(this.focus, 'year');
		return first === last ? formats.day(first, 'dayTitle') : formats.days(first, last, 'medium');
	}
}
