import { Listeners } from '../core/listeners.js';

/** Who wants to hear of appends; `connect` runs for the first, and its result once the last has gone. */
export class StreamListeners {
	readonly #listeners = new Listeners<[streamId?: string]>();
	readonly #connect: (() => () => void) | undefined;
	#disconnect: (() => void) | undefined;
	#count = 0;

	constructor(connect?: () => () => void) {
		this.#connect = connect;
	}

	add(onappend: () => void, wanted?: string): () => void {
		if (!this.#count) this.#disconnect = this.#connect?.();
		this.#count++;
		let remove: (() => void) | undefined = this.#listeners.add((streamId) => {
			try {
				if (wanted === undefined || streamId === undefined || wanted === streamId) onappend();
			} catch (error) {
				// The change is stored, so its writer must not hear of a failure.
				console.error('daytide: a subscriber failed', error);
			}
		});
		return () => {
			if (!remove) return;
			remove();
			remove = undefined;
			if (!--this.#count) this.#disconnect?.();
		};
	}

	/** Tells those who follow a stream, or everyone. */
	notify(streamId?: string): void {
		this.#listeners.notify(streamId);
	}
}
