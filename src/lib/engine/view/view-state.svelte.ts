import { untrack } from 'svelte';
import { dayToDate, eachDay, MINUTE_MS, weekday, type Day, type DayRange } from '../../core/day.js';
import type { DateRange, TimeInput } from '../../core/event.js';
import { readDay } from '../../core/read-time.js';
import { rangeOfDays } from '../../core/span.js';
import type { OptionReader } from '../options/option-reader.svelte.js';
import type { Display } from '../options/display.svelte.js';
import type { ViewStateOptions } from '../options/options.js';
import {
	builtInPeriods,
	findView,
	ownDays,
	periodOf,
	shownPart,
	stepPeriod,
	wholeWeeks,
	type Granularity,
	type ViewPeriod,
	type WeekShape
} from './periods.js';
import { readValidRange } from './valid-range.js';
import { readShape } from './week-shape.js';

const MAX_PERIOD_DAYS = 3660;

/** A day in focus, or today if there is no `day`. */
interface Position {
	day?: Day;
	byPaging?: boolean;
}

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
	/** Whether the day in focus is the one that `currentDate` names. */
	readonly isControlled: boolean;
	/** The day, week, month or year itself. */
	readonly period: DayRange;
	/** The days of `range` that are not hidden. */
	readonly days: Day[];
	readonly shape: WeekShape;
	/** The days of `validRange`; an end that it lacks is infinite. */
	readonly validDays: DayRange;
	/** Whether `range` also holds the periods before and after, for a view that scrolls on into them. */
	readonly isContinuous: boolean;
	/** The view and the day that the options ask for, whatever the user has done since. */
	readonly requested: { view: string; day: Day | undefined };
	/** The day that was last gone to, other than by paging. It is a new object each time. */
	readonly visit: Position | undefined;

	readonly #display: Display;
	readonly #onnavigate: () => void;
	readonly #dayAt: (instant: number) => Day;
	readonly #views: readonly ViewPeriod[];
	// Navigation overrides these two until the option behind them takes a new value.
	#view: string | undefined;
	#position: Position;
	#navigatedTo: Position | undefined;

	constructor(
		options: ViewStateOptions,
		display: Display,
		reader: OptionReader,
		onnavigate: () => void,
		hours: { dayStart: number } = { dayStart: 0 }
	) {
		// Where days run past midnight, the small hours still belong to the evening before.
		this.#dayAt = (instant) => display.zone.dayOf(instant - hours.dayStart * MINUTE_MS);
		this.#display = display;
		this.#onnavigate = onnavigate;
		this.#views = $derived(options.views?.length ? options.views : builtInPeriods);
		const shape = readShape(options, display, reader);
		this.shape = $derived(shape());

		const requestedView = $derived((options.view ?? options.defaultView) || undefined);
		// Setting `view` or `currentDate` navigates, even to what the default had named.
		const [hasView, hasDate] = $derived([!!options.view, !!options.currentDate]);
		this.#view = $derived.by(() => {
			void hasView;
			return requestedView;
		});
		const current = reader.one(
			() => {
				// A view that the user picked may drop out of `views`, which is not an error.
				const gone = this.#view !== requestedView && !this.has(this.#view);
				return this.#view === undefined || gone ? undefined : findView(this.#views, this.#view);
			},
			() => undefined
		);
		this.current = $derived(current() ?? this.#views[0]);
		this.view = $derived((current() && this.#view) ?? this.current.id);
		this.granularity = $derived(this.current.granularity);

		const requestedDay = reader.one(
			() => {
				const date = options.currentDate ?? options.initialDate;
				const name = options.currentDate ? 'currentDate' : 'initialDate';
				return date ? readDay(date, display.zone, name) : undefined;
			},
			() => undefined
		);
		this.#position = $derived.by(() => {
			void hasDate;
			// A bound `currentDate` repeats the user's own step, which is no new visit.
			if (requestedDay() !== this.#navigatedTo?.day) this.#navigatedTo = undefined;
			return this.#navigatedTo ?? { day: requestedDay() };
		});
		this.visit = $derived(this.#position.byPaging ? undefined : this.#position);
		this.requested = $derived({
			view: requestedView && this.has(requestedView) ? requestedView : this.#views[0].id,
			day: requestedDay()
		});
		const validDays = reader.one(
			() => readValidRange(options.validRange, display.zone),
			() => readValidRange({}, display.zone)
		);
		this.validDays = $derived(validDays());
		const today = $derived(this.#dayAt(display.now));
		this.focus = $derived(
			Math.min(Math.max(this.#position.day ?? today, validDays().start), validDays().end - 1)
		);
		this.isControlled = $derived(!!options.currentDate && this.focus === (requestedDay() ?? today));
		this.focusDate = $derived(dayToDate(this.focus));

		const custom = reader.one(
			() => this.#customPeriod(this.focus),
			() => undefined
		);
		this.period = $derived(custom() ?? periodOf(this.granularity, this.focus, this.shape));
		const builtIn = $derived(builtInPeriods.find(({ id }) => id === this.current.id));
		this.isContinuous = $derived(!!options.continuous && !custom() && !!builtIn?.canScrollOn);
		const shown = $derived.by(() => {
			const { granularity, shape } = this;
			let { start, end } = this.period;
			if (this.isContinuous) {
				const step = (sign: 1 | -1): DayRange =>
					periodOf(granularity, stepPeriod(granularity, this.focus, sign, shape), shape);
				if (this.canPage(-1)) start = step(-1).start;
				if (this.canPage(1)) end = step(1).end;
			}
			return !custom() && granularity === 'month' && !builtIn?.hasOwnDaysOnly
				? wholeWeeks(shownPart({ start, end }, shape.hidden), shape.firstWeekday)
				: { start, end };
		});
		// As numbers, the ends do not change while the focus moves within the period.
		const { start, end } = $derived(shown);
		this.range = $derived(rangeOfDays({ start, end }, display.zone));
		this.days = $derived(
			eachDay({ start, end }).filter((day) => !this.shape.hidden.includes(weekday(day)))
		);
		this.title = $derived(this.#writeTitle(!!custom()));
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
	readonly today = (): void => this.#visit(() => this.#dayAt(this.#display.readClock()));

	/** Whether `validRange` has a day before the period, or after it. */
	canPage(direction: 1 | -1): boolean {
		const { period, validDays } = this;
		return direction > 0 ? period.end < validDays.end : period.start > validDays.start;
	}

	/** Puts in focus a day that the user has paged or scrolled to. */
	pageTo(day: Day): void {
		this.#navigate(() => (this.#position = this.#navigatedTo = { day, byPaging: true }));
	}

	/** Goes to a view and a day in one step, leaving the load to the engine's effects; `null` is today from now on. */
	jump(id: string | undefined, date?: TimeInput | null): void {
		if (id) this.#view = id;
		if (date === undefined) return;
		const day = date === null ? undefined : readDay(date, this.#display.zone, 'The date');
		if (day !== this.#position.day) this.#position = this.#navigatedTo = { day };
	}

	#visit(day: () => Day): void {
		this.#navigate(() => (this.#position = this.#navigatedTo = { day: day() }));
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
		untrack(() => this.canPage(direction) && this.pageTo(this.#step(direction)));
	}

	#step(direction: 1 | -1): Day {
		const { id, step, range } = this.current;
		const { start, end } = this.period;
		if (step)
			return readDay(
				step(this.focusDate, direction),
				this.#display.zone,
				`The step of view "${id}"`
			);
		if (!range) return stepPeriod(this.granularity, this.focus, direction, this.shape);
		if (direction > 0) return end;
		// Fixed periods may differ in length, as months do. A rolling one goes back by its own length.
		const before = this.#customPeriod(start - 1);
		return before && before.end <= start ? before.start : start - (end - start);
	}

	#customPeriod(day: Day): DayRange | undefined {
		const range = this.current.range?.(dayToDate(day));
		if (!range) return;
		const name = `The range of view "${this.current.id}"`;
		const start = readDay(range.start, this.#display.zone, `${name}: start`);
		const end = Math.max(readDay(range.end, this.#display.zone, `${name}: end`), start + 1);
		if (end - start > MAX_PERIOD_DAYS)
			throw new RangeError(`${name} is over ${MAX_PERIOD_DAYS} days`);
		return { start, end };
	}

	#writeTitle(customPeriod: boolean): string {
		const { formats } = this.#display;
		const days = ownDays(this);
		const [first = this.focus, last = first] = [days[0], days.at(-1)];
		if (!customPeriod && this.granularity === 'month') return formats.day(this.focus, 'monthYear');
		if (!customPeriod && this.granularity === 'year') return formats.day(this.focus, 'year');
		return first === last ? formats.day(first, 'dayTitle') : formats.days(first, last, 'medium');
	}
}
