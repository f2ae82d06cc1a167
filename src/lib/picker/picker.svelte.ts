import { DAY_MINUTES, type Day } from '../core/day.js';
import { PickerConfig } from './config.svelte.js';
import { Cursor } from './cursor.svelte.js';
import type { DatePickerOptions, PickerValue } from './options.js';
import { dayAt, hasTime, minuteAt, writePoint, type Point } from './points.js';
import { boundsError, dayError, valueError } from './validation.js';

/** What is picked, and what is being picked. */
export class Picker {
	readonly config: PickerConfig;
	readonly cursor: Cursor;
	/** The day under the pointer. */
	hovered = $state<Day>();
	/** Why the last pick was refused. */
	message = $state('');
	#anchor = $state.raw<{ day: Day; version: object }>();

	/** The first end of a range that is half picked. */
	readonly anchor: Day | undefined = $derived.by(() => {
		const { day, version } = this.#anchor ?? {};
		return version === this.config.version && !dayError(this.config, day!) ? day : undefined;
	});

	/** The first and last day of each picked item, or of the range in preview. */
	readonly spans: Day[][] = $derived.by(() => {
		const { config, anchor, cursor } = this;
		const points =
			anchor === undefined ? config.points() : this.#pointsWith(this.hovered ?? cursor.day);
		const days = points.map(dayAt);
		if (config.mode() !== 'range') return days.map((day) => [day, config.unit(day).end - 1]);
		return days.length ? [days] : [];
	});

	// This is separate from the preview, so that moving the pointer does not call `isDisabled`.
	readonly #errors = $derived.by(
		() =>
			new Map(this.cursor.cells.map((day) => [day, day === null ? undefined : this.#check(day)]))
	);

	constructor(options: DatePickerOptions) {
		this.config = new PickerConfig(options);
		this.cursor = new Cursor(this.config);
	}

	/** Converts points to the value that users get. */
	toValue(points: Point[]): PickerValue {
		const parts = points.map((point) => writePoint(point, this.config.granularity()));
		const mode = this.config.mode();
		if (mode === 'multiple') return parts;
		return !parts.length ? null : mode === 'range' ? { start: parts[0], end: parts[1] } : parts[0];
	}

	/** Returns why a cell cannot be picked just now, if so. */
	errorOf(day: Day): string | undefined {
		return this.#errors.has(day) ? this.#errors.get(day) : this.#check(day);
	}

	/** Picks a day, or opens a month or year. Returns true if that completed a value. */
	select(day: Day): boolean {
		const { config, cursor, anchor } = this;
		if (config.options.disabled) return false;
		const firstShown = cursor.pages[0].start;
		const error = this.errorOf(day);
		this.message = error ?? '';
		if (cursor.level !== cursor.base) {
			if (!error) cursor.open(day);
			return false;
		}
		const points = this.#pointsWith(day);
		const startsRange = config.mode() === 'range' && anchor === undefined;
		// A second press on the first end cancels it, if a range of that day alone is not allowed.
		const done = !error && !startsRange && !(anchor !== undefined && valueError(config, points));
		if (done) this.set(points);
		else if (!error) this.#anchor = startsRange ? { day, version: config.version } : undefined;
		cursor.goTo(day, firstShown);
		if (done) config.options.onpick?.(this.toValue(points));
		return done;
	}

	/** Makes points the value if they are allowed, and returns whether they were. */
	pick(input: Point[]): boolean {
		const { config } = this;
		const points = config.normalize(input);
		this.message = valueError(config, points) ?? '';
		if (this.message || config.options.disabled) return false;
		this.set(points);
		config.options.onpick?.(this.toValue(points));
		return true;
	}

	/** Makes normalized points the value, without checking them. */
	set(points: Point[]): void {
		const { config } = this;
		this.cancel();
		if (`${points}` === `${config.points()}`) return;
		const value = this.toValue(points);
		config.setValue(value);
		config.options.onchange?.(value);
	}

	/** Drops a range that is half picked. */
	cancel(): void {
		this.#anchor = this.hovered = undefined;
		this.message = '';
	}

	/** Returns the nearest time between `min` and `max`; a date is returned as it is. */
	clampTime(point: Point): Point {
		const { min, max, granularity } = this.config;
		return hasTime(granularity()) ? Math.min(Math.max(point, min()), max()) : point;
	}

	/** The points that the value would have after a click on a day. */
	#pointsWith(day: Day): Point[] {
		const { config } = this;
		const current = config.points();
		const withTime = (one: Day, index: number): Point =>
			this.clampTime(one * DAY_MINUTES + minuteAt(current[index] ?? 0));
		if (config.mode() !== 'multiple') {
			const days = config.mode() === 'range' ? [this.anchor ?? day, day] : [day];
			return config.normalize(days.sort((a, b) => a - b).map(withTime));
		}
		const { start } = config.unit(day);
		const others = current.filter((point) => dayAt(point) !== start);
		return others.length < current.length
			? others
			: config.normalize([...current, withTime(day, 0)]);
	}

	#check(day: Day): string | undefined {
		const { config, cursor, anchor } = this;
		if (cursor.level !== cursor.base) return boundsError(config, config.unit(day, cursor.level));
		const { start } = config.unit(day);
		// A day that was disabled after it was picked can still be taken off the list.
		if (config.mode() === 'multiple' && config.points().some((one) => dayAt(one) === start)) return;
		const error = dayError(config, day);
		if (error || anchor === undefined || config.unit(anchor).start === start) return error;
		return valueError(config, this.#pointsWith(day));
	}
}
