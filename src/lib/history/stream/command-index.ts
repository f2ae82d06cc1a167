import { hashOf } from '../hash.js';

const BUCKETS = 2 ** 18;

/** Finds the entry that a `commandId` made. It keeps two numbers for each entry, and no text. */
export class CommandIndex {
	/** The hash of each entry's `commandId`, or 0, in the order of the stream. */
	readonly hashes: number[] = [];
	/** For each entry, the version of the one before it in its bucket. */
	readonly #previous: number[] = [];
	readonly #latest = new Map<number, number>();

	/** The version of the entry, if there is one. */
	get(commandId: string): number | undefined {
		const hash = hashOf(commandId);
		let version = this.#latest.get(hash % BUCKETS);
		while (version && this.hashes[version - 1] !== hash) version = this.#previous[version - 1];
		return version || undefined;
	}

	/** Adds the hash of the next entry. */
	push(hash: number): void {
		const version = this.hashes.push(hash);
		this.#previous.push(this.#latest.get(hash % BUCKETS) ?? 0);
		if (hash) this.#latest.set(hash % BUCKETS, version);
	}

	/** Removes the hash of the last entry. */
	pop(): void {
		const [hash, previous = 0] = [this.hashes.pop(), this.#previous.pop()];
		if (hash) this.#latest.set(hash % BUCKETS, previous);
	}
}
