import { sameValue } from '../core/equality.js';
import { toError } from '../core/errors.js';
import type { DayCalendarProperties } from '../widget.js';
import { READERS, SPELLINGS, type Name } from './attributes.js';

class Input {
	value = $state.raw<unknown>();
	error = $state.raw<Error>();
}

/** The attributes and properties of one element. They outlive its calendar, which ends on removal. */
export class Inputs {
	/** The view that the page asked for, which stays on offer when the user leaves it. */
	requestedView = $state<string>();

	readonly #inputs = Object.fromEntries(
		Object.keys(READERS).map((name) => [name, new Input()])
	) as Record<Name, Input>;

	/** One error for each value that cannot be read. */
	get errors(): Error[] {
		return Object.values(this.#inputs).flatMap(({ error }) => error ?? []);
	}

	get<N extends Name>(name: N): DayCalendarProperties[N] {
		return this.#inputs[name].value as DayCalendarProperties[N];
	}

	/** Takes a value from the page, under any of its spellings. A bad one gives an error and the default. */
	set(spelling: string, given: unknown): void {
		const name = SPELLINGS.get(spelling)!;
		const input = this.#inputs[name];
		let value: unknown;
		try {
			if (given !== undefined && given !== null) value = READERS[name](given, spelling);
			input.error = undefined;
		} catch (cause) {
			input.error = new Error(`Attribute "${spelling}": ${toError(cause).message}`, { cause });
		}
		// Given no date, a calendar would stay on its last day rather than return to today.
		if (name === 'currentDate' && input.value) value ??= new Date();
		if (name === 'view') this.requestedView = value as string | undefined;
		// React and Vue pass an equal object on each render, which must not make a new adapter.
		if (name === 'headers' && sameValue(value, input.value)) return;
		input.value = value;
	}

	/** Takes a value that the user has changed in the calendar. */
	follow(name: Name, value: unknown): void {
		this.#inputs[name].value = value;
	}
}
