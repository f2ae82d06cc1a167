import { DAY_MINUTES, type Day } from '../../core/day.js';
import { ownDays, type Granularity } from '../../engine/view/periods.js';
import { evenScale } from '../../layout/time-scale.js';
import type { Track } from '../../layout/track.js';
import type { CalendarContext } from '../../ui/context/context.js';

/** The most days in each period, shortest first. */
const PERIOD_DAYS: Record<Granularity, number> = { day: 1, week: 7, month: 31, year: 366 };
const PERIODS = Object.keys(PERIOD_DAYS) as Granularity[];
/** The least pixels of a day, with a column for each day and with one for each week. */
const DAY_WIDTH = { day: 28, week: 3 };
/** The pixels of a day from which a zoomed timeline shows hours. */
const HOURS_FROM = 200;
/** A longer period would need thousands of hour lines. */
const MAX_DAYS_WITH_HOURS = 62;
/** The range of `hourHeight` that a zoom sets. */
const HOUR_RANGE = [24, 240];
/** The width of an upright A4 or Letter sheet within its margins. */
const PRINTED_WIDTH = 660;
const SCROLLBAR = 20;

/** How wide a timeline's days are, and whether its columns are hours, days or weeks. */
export class TimelineScale {
	readonly track: Track;
	readonly #context: CalendarContext;
	/** The pixels beside the rows' headings. */
	readonly #room: number;
	/** The width of a day at which the period just fills the room. */
	readonly #filling: number;
	readonly #usualUnit: Track['unit'];
	readonly #canShowHours: boolean;
	/** The width of a day for each pixel of `hourHeight`. */
	readonly #hourFactor: number;
	/** A zoom that `hourHeight` cannot express. */
	#zoom = $state.raw<{ view: string; dayWidth: number }>();

	constructor(context: CalendarContext, side: () => number) {
		this.#context = context;
		const { appearance, size } = context;
		const { display, limits, view } = context.engine;
		const count = $derived(ownDays(view).length || 1);
		const hours = $derived((limits.to - limits.from) / 60);
		this.#room = $derived(size.width - side() - SCROLLBAR);
		this.#hourFactor = $derived(hours * (count > 1 ? 1 : 2));
		this.#canShowHours = $derived(
			appearance.slotDuration < DAY_MINUTES && count <= MAX_DAYS_WITH_HOURS
		);
		this.#usualUnit = $derived.by(() => {
			if (appearance.slotDuration === DAY_MINUTES) return 'day';
			if (view.granularity === 'year') return 'week';
			return view.granularity === 'month' || !this.#canShowHours ? 'day' : 'hour';
		});
		this.#filling = $derived.by(() => {
			// Months differ in length, and a day must keep its width as they scroll by.
			const isLong = view.isContinuous && PERIOD_DAYS[view.granularity] > 7;
			const width = this.#room / (isLong ? this.#daysIn(view.granularity) : count);
			// It goes in steps, so that resizing the window seldom lays the rows out again.
			const step =
				this.#usualUnit === 'hour' && width >= hours * HOUR_RANGE[0]
					? hours * 4
					: width < 8
						? 0.25
						: 1;
			return Math.floor(width / step) * step;
		});
		const zoomed = $derived.by(() =>
			this.#zoom?.view === view.view ? this.#zoom.dayWidth : undefined
		);
		const dayWidth = $derived.by(() => {
			if (size.printing)
				return Math.max(PRINTED_WIDTH - side(), PRINTED_WIDTH / 3) / (view.days.length || 1);
			const usual =
				this.#usualUnit === 'hour'
					? size.hourHeight * this.#hourFactor
					: DAY_WIDTH[this.#usualUnit] * size.textScale;
			return Math.max(zoomed ?? usual, this.#filling);
		});
		const unit = $derived.by((): Track['unit'] => {
			if (zoomed === undefined || size.printing) return this.#usualUnit;
			if (dayWidth >= HOURS_FROM && this.#canShowHours) return 'hour';
			return dayWidth >= DAY_WIDTH.day ? 'day' : 'week';
		});
		this.track = $derived.by(() => {
			// Day columns hide no hours, or the events in those could not be seen.
			const { from, to } =
				unit === 'hour' ? limits : { from: limits.dayStart, to: limits.dayStart + DAY_MINUTES };
			const scale = evenScale(from, to, (dayWidth * 60) / (to - from));
			return { days: view.days, scale, zone: display.zone, unit };
		});
	}

	/** Zooms to a width of a day. Past the ends of a period it goes on, around `day`, in the next timeline on offer. */
	zoomTo(wanted: number, day: Day): void {
		const { size } = this.#context;
		const { view } = this.#context.engine;
		const current = this.track.scale.length;
		const isFull = wanted < current && current <= this.#filling + 0.5 / this.track.days.length;
		const next = isFull ? this.#neighbour(1) : wanted > current && this.#neighbour(-1);
		// A week shows hours as well as a day does, so zooming in ends there.
		if (next && (isFull || (next !== 'day' && wanted >= this.#room / this.#daysIn(next)))) {
			view.setView(`${next}-timeline`);
			view.pageTo(day);
		} else if (isFull) return;

		const hourHeight = wanted / this.#hourFactor;
		if (this.#usualUnit === 'hour' && hourHeight >= Math.min(HOUR_RANGE[0], size.hourHeight)) {
			this.#zoom = undefined;
			size.zoomTo(hourHeight);
		} else {
			const most = this.#canShowHours ? HOUR_RANGE[1] * this.#hourFactor : HOURS_FROM;
			this.#zoom = { view: view.view, dayWidth: Math.min(wanted, Math.max(most, current)) };
		}
	}

	/** The nearest longer or shorter period for which the calendar has a timeline. */
	#neighbour(direction: 1 | -1): Granularity | undefined {
		const { view } = this.#context.engine;
		const index = PERIODS.findIndex((period) => view.current.id === `${period}-timeline`);
		const others = direction > 0 ? PERIODS.slice(index + 1) : PERIODS.slice(0, index).reverse();
		return index < 0 ? undefined : others.find((period) => view.has(`${period}-timeline`));
	}

	#daysIn(period: Granularity): number {
		return PERIOD_DAYS[period] * (1 - this.#context.engine.view.shape.hidden.length / 7);
	}
}
