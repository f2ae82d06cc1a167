import { DAY_MINUTES } from '../../../core/day.js';
import type { Display } from '../../../engine/options/display.svelte.js';
import { writePoint } from '../../../picker/points.js';
import { DateText } from '../../../picker/typing/date-text.js';
import { parseDay, parseMinute } from './times.js';

/** A date or time field's ISO value, which is empty while its text cannot be read. */
export interface ValueBinding {
	readonly value: string;
	onchange(value: string): void;
}

/** The text of a date or time field, which is written and read in the calendar's locale. */
export class TypedValue {
	readonly text: string;
	/** Whether the field has no usable value, although the user has left it. */
	readonly isUnreadable: boolean;

	readonly #unit: 'day' | 'time';
	readonly #binding: ValueBinding;
	readonly #dateText: DateText;
	#typed = $state.raw<{ text: string; value: string }>();
	#isTyping = $state(false);

	constructor(unit: 'day' | 'time', display: Display, binding: ValueBinding) {
		this.#unit = unit;
		this.#binding = binding;
		this.#dateText = $derived(new DateText(display.formats, unit, display.today));
		// Typed text is dropped when something else changes the value, as the start does to the end.
		this.text = $derived.by(() =>
			this.#typed?.value === binding.value ? this.#typed.text : this.#write(binding.value)
		);
		this.isUnreadable = $derived(!binding.value && !this.#isTyping);
	}

	type(text: string): void {
		const [point] = this.#dateText.read(text, 'single') ?? [];
		const iso = point === undefined ? '' : writePoint(point, this.#unit);
		const value = isNaN(this.#pointOf(iso)) ? '' : iso;
		this.#typed = { text, value };
		this.#isTyping = true;
		this.#binding.onchange(value);
	}

	/** Writes the value in full, so that the user sees how their text was read. */
	leave(): void {
		this.#isTyping = false;
		if (this.#binding.value) this.#typed = undefined;
	}

	pick(value: string): void {
		this.#binding.onchange(value);
		this.leave();
	}

	#write(value: string): string {
		const point = this.#pointOf(value);
		return isNaN(point) ? value : this.#dateText.write([point], 'single');
	}

	#pointOf(value: string): number {
		return this.#unit === 'day' ? parseDay(value) * DAY_MINUTES : parseMinute(value);
	}
}
