import { flushSync, untrack } from 'svelte';
import { on } from 'svelte/events';
import { DAY_MINUTES } from '../core/day.js';
import type { PickerConfig } from './config.svelte.js';
import type { Picker } from './picker.svelte.js';
import { dayAt, hasTime, writePoint, type Point } from './points.js';
import type { DatePickerProps } from './props.js';
import { DateText } from './typing/date-text.js';
import { valueError } from './validation.js';

/** A picker as a form control: its text, its validity and the values that it submits. */
export class FieldState {
	readonly #picker: Picker;
	readonly #config: PickerConfig;
	readonly #initial: { points: Point[]; kind: string };
	#input: HTMLInputElement | undefined;
	#lastSubmitted = '';
	#typed = $state.raw<{ text: string; version: object }>();
	/** While this is true, an error is not shown yet. */
	typing = $state(false);

	readonly #kind = $derived.by(() => this.#config.mode() + this.#config.granularity());
	readonly #dateText = $derived.by(() => {
		const { display, granularity } = this.#config;
		return new DateText(display.formats, granularity(), display.today);
	});

	/** Text that was typed and is not yet the value. */
	readonly draft: string | undefined = $derived.by(() =>
		this.#typed?.version === this.#config.version ? this.#typed.text : undefined
	);

	/** What the text means, or `undefined` while it is not a date. */
	readonly #points: Point[] | undefined = $derived.by(() => {
		const config = this.#config;
		if (this.draft === undefined) return config.points();
		return this.#dateText.read(this.draft, config.mode(), (day) => config.clampDay(day));
	});

	readonly text: string = $derived.by(
		() => this.draft ?? this.#dateText.write(this.#config.points(), this.#config.mode())
	);

	/** Why the text, or else the value, cannot be submitted; empty if it can. */
	readonly error: string = $derived.by(() => {
		const config = this.#config;
		const points = this.#points;
		const { display, mode, granularity } = config;
		if (points) {
			const isReversed = mode() === 'range' && granularity() !== 'time' && points[0] > points[1];
			if (isReversed) return display.labels.endBeforeStart;
			return valueError(config, config.normalize(points)) ?? '';
		}
		const [minute, length] = hasTime(granularity()) ? [14.5 * 60, 60] : [0, 7 * DAY_MINUTES];
		const start = (granularity() === 'time' ? 0 : display.today * DAY_MINUTES) + minute;
		const example = mode() === 'single' ? [start] : [start, start + length];
		return display.labels.writeLike(this.#dateText.write(example, mode()));
	});

	/** The ISO texts that a form submits. */
	readonly submitted: string[] = $derived.by(() => {
		const config = this.#config;
		const points = this.error ? config.points() : config.normalize(this.#points!);
		const texts = points.map((point) => writePoint(point, config.granularity()));
		return config.mode() === 'multiple' ? texts : [texts.join('/')];
	});

	constructor(picker: Picker) {
		this.#picker = picker;
		this.#config = picker.config;
		this.#initial = untrack(() => ({ points: this.#config.points(), kind: this.#kind }));
	}

	/** The field's name, for when the app gives none. */
	get label(): string {
		const { display, granularity } = this.#config;
		return display.labels[granularity() === 'time' ? 'chooseTime' : 'chooseDate'];
	}

	/** An attachment that gives an input the picker's validity, and resets the picker with its form. */
	readonly joinForm = (input: HTMLInputElement): (() => void) => {
		this.#input = input;
		$effect(() => {
			this.#lastSubmitted = this.submitted.join();
			input.setCustomValidity(this.error || this.#missing());
		});
		// This listens at the root, so that a listener on the form can prevent the reset first.
		return on(input.getRootNode(), 'reset', (reset) => {
			if (reset.target !== input.form || reset.defaultPrevented) return;
			this.discard();
			this.#picker.set(this.#initial.kind === this.#kind ? this.#initial.points : []);
			this.#picker.cursor.reset();
			flushSync();
			input.defaultValue = input.value;
		});
	};

	/** Shows a picked value, and fires the same events on the form as typing does. */
	readonly onpick = (): void => {
		this.discard();
		if (this.submitted.join() === this.#lastSubmitted) return;
		flushSync();
		const root = this.#input?.closest('.dt-picker');
		const source = root?.querySelector(':scope>[type=hidden]') ?? root;
		for (const type of ['input', 'change'])
			source?.dispatchEvent(new Event(type, { bubbles: true }));
	};

	/** Records what is being typed. */
	type(text: string): void {
		this.#typed = { text, version: this.#config.version };
		this.typing = true;
	}

	/** Makes the typed text the value, unless it has an error. */
	commit(): void {
		this.typing = false;
		if (this.draft === undefined || this.error) return;
		const points = this.#points!;
		this.discard();
		this.#picker.pick(points);
	}

	/** Shows the value again. */
	discard(): void {
		this.#typed = undefined;
		this.typing = false;
	}

	/** Asks for the rest of a half-picked range, or for the value of an inline picker that needs one. */
	#missing(): string {
		const { anchor } = this.#picker;
		const { display, granularity, points, options } = this.#config;
		const days = points().map(dayAt);
		// Choosing a time after the first day completes a range within that day.
		const hasTimes = granularity() === 'datetime' && `${days}` === `${[anchor, anchor]}`;
		if (anchor !== undefined && !hasTimes) return display.labels.chooseEnd;
		// The browser's own message would ask to fill in a field that is not shown.
		const { inline, required } = options as DatePickerProps;
		return inline && required && !days.length ? this.label : '';
	}
}
