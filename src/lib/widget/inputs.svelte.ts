import { sameValue } from '../core/equality.js';
import { toError } from '../core/errors.js';
import type { DayCalendarProperties } from '../widget.js';
import { READERS, type Name } from './attributes.js';

class Input {
	value = $state.raw<unknown>();
	problem = $state.raw<Error>();
}

/** What a page has given one element; it outlives the calendar, which ends on removal. */
export class Inputs {
	/** The view that the page asked for, which stays on offer when the user leaves it. */
	askedView = $state<string>();

	readonly #inputs = Object.fromEntries(
		Object.keys(READERS).map((name) => [name, new Input()])
	) as Record<Name, Input>;

	/** What is wrong with the values at present. */
	get problems(): Error[] {
		return Object.values(this.#inputs).flatMap(({ problem }) => problem ?? []);
	}

	get<N extends Name>(name: N): DayCalendarProperties[N] {
		return this.#inputs[name].value as DayCalendarProperties[N];
	}

	/** Takes a value from the page; a bad one gives a problem and the default. */
	set(name: Name, given: unknown): void {
		const input = this.#inputs[name];
		const attribute = name.toLowerCase();
		let value: unknown;
		try {
			if (given !== undefined && given !== null) value = READERS[name](given, attribute);
			input.problem = undefined;
		} catch (cause) {
			input.problem = new Error(`Attribute "${attribute}": ${toError(cause).message}`, { cause });
		}
		// A calendar stays on its last day when it is given none.
		if (name === 'date' && input.value) value ??= new Date();
		if (name === 'view') this.askedView = value as string | undefined;
		// React and Vue hand over an equal object on each render, which must not make a new adapter.
		if (name === 'headers' && sameValue(value, input.value)) return;
		input.value = value;
	}

	/** Takes a value that the user has changed in the calendar. */
	follow(name: Name, value: unknown): void {
		this.#inputs[name].value = value;
	}
}
