import { hashOf } from '../hash.js';

/** Finds the entry that a `commandId` made. It is a hash table in typed arrays, at 16 bytes an entry. */
export class CommandIndex {
	#length = 0;
	/** By version: the hash of the entry's `commandId`, or 0. */
	#hashes = new Float64Array(16);
	/** By version: the version before it in its bucket. */
	#previous = new Int32Array(16);
	/** By bucket: the latest version in it. */
	#latest = new Int32Array(16);

	/** The hashes in the order of the stream. */
	get hashes(): Float64Array {
		return this.#hashes.subarray(1, this.#length + 1);
	}

	/** The version of the entry, if there is one. */
	get(commandId: string): number | undefined {
		const hash = hashOf(commandId);
		let version = this.#latest[this.#bucketOf(hash)];
		while (version && this.#hashes[version] !== hash) version = this.#previous[version];
		return version || undefined;
	}

	/** Adds the hash of the next entry. */
	push(hash: number): void {
		if (this.#length + 1 === this.#hashes.length) this.reserve(this.#length + 1);
		const [version, bucket] = [++this.#length, this.#bucketOf(hash)];
		this.#hashes[version] = hash;
		this.#previous[version] = this.#latest[bucket];
		if (hash) this.#latest[bucket] = version;
	}

	/** Removes the hash of the last entry. */
	pop(): void {
		const version = this.#length--;
		this.#latest[this.#bucketOf(this.#hashes[version])] = this.#previous[version];
	}

	/** Makes room for more than this many entries. */
	reserve(count: number): void {
		const [old, size] = [this.hashes, 2 ** Math.ceil(Math.log2(count + 1.5))];
		this.#length = 0;
		this.#hashes = new Float64Array(size);
		this.#previous = new Int32Array(size);
		this.#latest = new Int32Array(size);
		for (const hash of old) this.push(hash);
	}

	#bucketOf(hash: number): number {
		return hash & (this.#latest.length - 1);
	}
}
