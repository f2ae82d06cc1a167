import { DAY_MINUTES, type Day } from '../core/day.js';
import { Cursor } from './cursor.svelte.js';
import type { DatePickerOptions, PickerValue } from './options.js';
import { dayAt, hasTime, minuteAt, writePoint, type Point } from './points.js';
import { outOfBounds, refuseDay, refusePoints } from './refusals.js';
import { Setup } from './setup.svelte.js';

/** What is picked and being picked; the value itself stays with whoever gives the options. */
export class Picker {
	readonly setup: Setup;
	readonly cursor: Cursor;
	/** The day under the pointer. */
	hovered = $state<Day>();
	/** Why the last pick was refused. */
	message = $state('');
	#anchor = $state.raw<{ day: Day; over: object }>();

	/** The first end of a range whose second is awaited. */
	readonly anchor: Day | undefined;
	/** The first and last day of each thing picked, or of the range in preview. */
	readonly spans: Day[][];
	// Kept apart from the preview, so that a moving pointer asks `isDisabled` nothing.
	readonly #reasons: Record<Day, string | undefined>;

	// In a constructor, Svelte follows a private field only inside a function: hence `$derived.by`.
	constructor(options: DatePickerOptions) {
		const setup = (this.setup = new Setup(options));
		this.cursor = new Cursor(setup);
		this.anchor = $derived.by(() =>
			this.#anchor?.over === setup.edition && !refuseDay(setup, this.#anchor.day)
				? this.#anchor.day
				: undefined
		);
		this.spans = $derived.by(() => {
			const points =
				this.anchor === undefined
					? setup.points()
					: this.#pointsWith(this.hovered ?? this.cursor.day);
			const days = points.map(dayAt);
			if (setup.mode() !== 'range') return days.map((day) => [day, setup.unit(day).end - 1]);
			return days.length ? [days] : [];
		});
		this.#reasons = $derived(
			Object.fromEntries(
				this.cursor.pages.flatMap(({ rows }) =>
					rows.flat().map((day) => [day, day !== null && this.#refuse(day)])
				)
			)
		);
	}

	/** Points as the value that users get. */
	valueOf(points: Point[]): PickerValue {
		const parts = points.map((point) => writePoint(point, this.setup.granularity()));
		const mode = this.setup.mode();
		if (mode === 'multiple') return parts;
		return !parts.length ? null : mode === 'range' ? { start: parts[0], end: parts[1] } : parts[0];
	}

	/** Why a cell cannot be picked just now, if so. */
	reason(day: Day): string | undefined {
		return day in this.#reasons ? this.#reasons[day] : this.#refuse(day);
	}

	/** Picks a day, or opens a month or year; tells whether that completed a value. */
	select(day: Day): boolean {
		const { setup, cursor } = this;
		if (setup.options.disabled) return false;
		const first = cursor.pages[0].start;
		const reason = this.reason(day);
		this.message = reason ?? '';
		if (cursor.level !== cursor.base) {
			if (!reason) cursor.open(day);
			return false;
		}
		const starts = setup.mode() === 'range' && this.anchor === undefined;
		const points = this.#pointsWith(day);
		// A first end that cannot be a range alone is let go by a second press.
		const undoes = this.anchor !== undefined && !reason && refusePoints(setup, points);
		const done = !reason && !starts && !undoes;
		if (done) this.set(points);
		else if (!reason) this.#anchor = starts ? { day, over: setup.edition } : undefined;
		cursor.goTo(day, first);
		if (done) setup.options.onpick?.(this.valueOf(points));
		return done;
	}

	/** Makes points the value if they are allowed, and tells whether they were. */
	offer(given: Point[]): boolean {
		const points = this.setup.tidy(given);
		this.message = refusePoints(this.setup, points) ?? '';
		if (this.message || this.setup.options.disabled) return false;
		this.set(points);
		this.setup.options.onpick?.(this.valueOf(points));
		return true;
	}

	/** Makes tidy points the value. */
	set(points: Point[]): void {
		this.cancel();
		if (`${points}` !== `${this.setup.points()}`)
			this.setup.options.onchange?.(this.valueOf(points));
	}

	/** Drops a range that is half picked. */
	cancel(): void {
		this.#anchor = this.hovered = undefined;
		this.message = '';
	}

	/** A point moved to the nearest time within bounds. */
	clamp(point: Point): Point {
		const { min, max, granularity } = this.setup;
		return hasTime(granularity()) ? Math.min(Math.max(point, min()), max()) : point;
	}

	#pointsWith(day: Day): Point[] {
		const { setup } = this;
		const held = setup.points();
		const at = (one: Day, index: number): Point =>
			this.clamp(one * DAY_MINUTES + minuteAt(held[index] ?? 0));
		if (setup.mode() === 'single') return setup.tidy([at(day, 0)]);
		if (setup.mode() === 'range') {
			return setup.tidy([this.anchor ?? day, day].sort((a, b) => a - b).map(at));
		}
		const { start } = setup.unit(day);
		const others = held.filter((point) => dayAt(point) !== start);
		return others.length < held.length ? others : setup.tidy([...held, at(day, 0)]);
	}

	#refuse(day: Day): string | undefined {
		const { setup, cursor, anchor } = this;
		if (cursor.level !== cursor.base) {
			return outOfBounds(setup, day, setup.unit(day, cursor.level).end - 1);
		}
		const { start } = setup.unit(day);
		// A day that was disabled after it was picked can still be taken off the list.
		if (setup.mode() === 'multiple' && setup.points().some((one) => dayAt(one) === start)) return;
		const reason = refuseDay(setup, day);
		if (reason || anchor === undefined || setup.unit(anchor).start === start) return reason;
		return refusePoints(setup, this.#pointsWith(day));
	}
}
