/** A set of callbacks that are notified together. */
export class Listeners<Args extends unknown[] = []> {
	readonly #listeners = new Set<(...args: Args) => void>();

	get size(): number {
		return this.#listeners.size;
	}

	/** Adds a listener, and returns the function that removes it. */
	add(listener: (...args: Args) => void): () => void {
		// The wrapper lets one function be added twice and removed one at a time.
		const entry = (...args: Args): void => listener(...args);
		this.#listeners.add(entry);
		return () => void this.#listeners.delete(entry);
	}

	notify(...args: Args): void {
		for (const listener of [...this.#listeners]) listener(...args);
	}
}
