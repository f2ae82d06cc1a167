import { DAY_MINUTES } from '../core/day.js';
import { Notation } from './notation.js';
import type { Picker } from './picker.svelte.js';
import { hasTime, writePoint, type Point } from './points.js';
import { refusePoints } from './refusals.js';

/** The text of a picker's field, and what a form gets from it. */
export class Entry {
	readonly #picker: Picker;
	#typed = $state.raw<{ text: string; over: object }>();
	/** What the text names, or nothing while it is no date. */
	readonly #points: Point[] | undefined;

	/** What was typed and is not yet the value. */
	readonly draft: string | undefined;
	/** Whether the user has finished typing, so that a fault is worth showing. */
	settled = $state(true);
	readonly text: string;
	/** Why the text, or else the value, cannot be submitted; empty if it can. */
	readonly fault: string;
	/** The ISO texts that a form submits. */
	readonly submitted: string[];

	// In a constructor, Svelte follows a private field only inside a function: hence `$derived.by`.
	constructor(picker: Picker) {
		const { setup } = picker;
		const { display, mode, granularity } = setup;
		const notation = $derived(new Notation(display.formats, granularity(), display.today));
		this.#picker = picker;
		this.draft = $derived.by(() =>
			this.#typed?.over === setup.edition ? this.#typed.text : undefined
		);
		const read = $derived.by(() =>
			this.draft === undefined ? setup.points() : notation.read(this.draft, mode())
		);
		this.#points = $derived(read && setup.tidy(read));
		this.text = $derived.by(() => this.draft ?? notation.write(setup.points(), mode()));
		this.fault = $derived.by(() => {
			if (read && mode() === 'range' && granularity() !== 'time' && read[0] > read[1])
				return display.labels.endBeforeStart;
			if (this.#points) return refusePoints(setup, this.#points) ?? '';
			const [time, later] = hasTime(granularity()) ? [870, 60] : [0, 0];
			const from = (granularity() === 'time' ? 0 : display.today * DAY_MINUTES) + time;
			const example = mode() === 'single' ? [from] : [from, from + (later || 7 * DAY_MINUTES)];
			return display.labels.writeLike(notation.write(example, mode()));
		});
		this.submitted = $derived.by(() => {
			const points = this.fault ? setup.points() : this.#points!;
			const texts = points.map((point) => writePoint(point, granularity()));
			return mode() === 'multiple' ? texts : [texts.join('/')];
		});
	}

	/** Takes what is being typed. */
	type(text: string): void {
		this.#typed = { text, over: this.#picker.setup.edition };
		this.settled = false;
	}

	/** Makes the typed text the value, unless it is at fault. */
	commit(): void {
		this.settled = true;
		if (this.draft === undefined || this.fault) return;
		const points = this.#points!;
		this.discard();
		this.#picker.offer(points);
	}

	/** Shows the value again. */
	discard(): void {
		this.#typed = undefined;
		this.settled = true;
	}
}
