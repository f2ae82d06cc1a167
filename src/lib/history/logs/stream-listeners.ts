import { Listeners } from '../../core/listeners.js';

/** The subscribers of a log. `connect` runs for the first one, and returns what disconnects after the last. */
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
				// The change is already stored, so a subscriber's error must not fail the write.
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

	/** Calls the subscribers of one stream, or of all. */
	notify(streamId?: string): void {
		this.#listeners.notify(streamId);
	}
}
