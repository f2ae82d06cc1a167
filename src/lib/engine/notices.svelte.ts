import { untrack } from 'svelte';

/** A message for the person at the screen. */
export interface Notice {
	/**
	 * A `problem` is about the calendar or its data, and a `failure` about one save. A `refusal`
	 * explains why the last action did nothing, and goes away by itself.
	 */
	kind: 'problem' | 'failure' | 'refusal';
	title?: string;
	message: string;
	retry?(): unknown;
}

/** Everything that has gone wrong and has not been dismissed. */
export class Notices {
	// An effect's clean-up reads stale state, so changes go to a plain set that `#list` copies.
	readonly #posted = new Set<Notice>();
	#list = $state.raw<Notice[]>([]);

	get list(): readonly Notice[] {
		return this.#list;
	}

	/** The reason why the last action did nothing, while it shows. */
	get refusal(): Notice | undefined {
		return this.#list.find(({ kind }) => kind === 'refusal');
	}

	/** Shows a notice, and returns the function that removes it. */
	post(notice: Notice): () => void {
		this.#list = [...this.#posted.add(notice)];
		return () => this.dismiss(notice);
	}

	/** Says why an action did nothing, in place of the last such message. */
	refuse(message: string): void {
		this.dismiss(untrack(() => this.refusal));
		this.post({ kind: 'refusal', message });
	}

	dismiss(notice: Notice | undefined): void {
		if (notice && this.#posted.delete(notice)) this.#list = [...this.#posted];
	}
}
