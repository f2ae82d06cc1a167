import { ConcurrencyError, show } from '../../core/errors.js';
import { isConflict, pagesOf, type Entry, type EventLog } from '../logs/log.js';
import { Projection } from './projection.js';

/** How often a write is tried while other writers keep getting in first. */
export const MAX_ATTEMPTS = 50;
const MAX_PAUSE_MS = 40;
const MAX_BATCH = 200;

/** Runs on the current state. A write may `add` one entry, as its last action. */
export type Work<R> = (add: (entry: Entry) => void) => R | Promise<R>;

interface Job {
	work: Work<unknown>;
	resolve(result: unknown): void;
	reject(error: unknown): void;
	attempts: number;
}

/** Keeps a projection up to date with its stream, and runs reads and writes on it one after another. */
export class StreamQueue<T> {
	state = new Projection<T>();
	readonly #log: EventLog;
	readonly #streamId: string;
	readonly #onchange: () => void;
	#reads: Job[] = [];
	#writes: Job[] = [];
	/** Entries of the current batch: the state has them, but the log does not yet. */
	#pending: Entry[] = [];
	/** The last entry that is known to be in the log. */
	#last: Entry | undefined;
	/** Whether the last batch stored something and found no entries from other writers. */
	#isOnlyWriter = false;
	#running: Promise<void> | undefined;

	constructor(log: EventLog, streamId: string, onchange: () => void) {
		this.#log = log;
		this.#streamId = streamId;
		this.#onchange = onchange;
	}

	/** Queues work. A write runs again whenever another writer got in first. */
	enqueue<R>(kind: 'read' | 'write', work: Work<R>): Promise<R> {
		return new Promise((resolve, reject) => {
			(kind === 'read' ? this.#reads : this.#writes).push({ work, resolve, reject, attempts: 0 });
			this.#running ??= Promise.resolve().then(() => this.#run());
		});
	}

	/** Resolves once nothing is queued. */
	async idle(): Promise<void> {
		await this.#running;
	}

	/** One entry, from the log or from the current batch. */
	async entryAt(version: number): Promise<Entry> {
		const isWanted = (entry: Entry): boolean => entry.version === version;
		const entry =
			this.#pending.find(isWanted) ??
			(await this.#log.read(this.#streamId, version - 1, 2)).find(isWanted);
		if (!entry)
			throw new RangeError(`Entry ${version} is missing from stream ${show(this.#streamId)}`);
		return structuredClone(entry);
	}

	async #run(): Promise<void> {
		while (this.#reads.length || this.#writes.length) {
			const reads = this.#reads.splice(0);
			const writes = this.#writes.splice(0, MAX_BATCH);
			const [version, last] = [this.state.version, this.#last];
			// The only writer can skip the read, because the log refuses its append if the state is stale.
			const skipsRead = this.#isOnlyWriter && !reads.length && !!this.#log.checksLast;
			this.#isOnlyWriter = false;
			try {
				if (!skipsRead && !(await this.#catchUp())) {
					[this.state, this.#last] = [new Projection(), undefined];
					await this.#catchUp();
				}
				for (const job of reads) (await this.#attempt(job))();
				const sawNoOthers = this.#last === last;
				this.#isOnlyWriter = (await this.#write(writes, skipsRead)) && sawNoOthers;
			} catch (error) {
				for (const job of [...reads, ...writes]) job.reject(error);
			}
			if (this.state.version !== version || this.#last?.id !== last?.id) this.#onchange();
		}
		this.#running = undefined;
	}

	/** Applies new entries. Returns false if the log has lost the last entry seen, as after a restore. */
	async #catchUp(): Promise<boolean> {
		const { state } = this;
		let continues = !state.version;
		// Starting one entry early also works with an app's own log that leaves out `fromVersion`.
		for await (const page of pagesOf(this.#log, this.#streamId, Math.max(state.version - 1, 0))) {
			for (const entry of page) {
				if (entry?.version <= state.version) {
					continues ||= entry.version === state.version && entry.id === this.#last?.id;
					continue;
				}
				if (!continues) return false;
				state.apply(entry);
				this.#last = entry;
			}
		}
		return continues;
	}

	/** Runs a batch of writes, or queues it again. Returns true if anything was stored. */
	async #write(jobs: Job[], skipsRead: boolean): Promise<boolean> {
		const { version } = this.state;
		const settlers: (() => void)[] = [];
		for (const job of jobs) settlers.push(await this.#attempt(job));
		// The batch shares one append. Even a rejection waits for it, as it may depend on a pending entry.
		const entries = this.#pending.splice(0);
		if (skipsRead && !entries.length) {
			// Without an append, nothing proves that the state was fresh, so these run again after a read.
			this.#writes.unshift(...jobs);
			return false;
		}
		const last = skipsRead ? this.#last : undefined;
		try {
			if (entries.length)
				await this.#log.append(this.#streamId, structuredClone(entries), version, last);
		} catch (error) {
			for (const entry of entries.reverse()) this.state.retract(entry);
			if (!isConflict(error)) throw error;
			await this.#retry(jobs);
			return false;
		}
		this.#last = entries.at(-1) ?? this.#last;
		for (const settle of settlers) settle();
		return entries.length > 0;
	}

	async #attempt({ work, resolve, reject }: Job): Promise<() => void> {
		try {
			const result = await work((entry) => {
				this.state.apply(entry);
				this.#pending.push(entry);
			});
			return () => resolve(result);
		} catch (error) {
			return () => reject(error);
		}
	}

	async #retry(jobs: Job[]): Promise<void> {
		const busy = `Other writers got in first ${MAX_ATTEMPTS} times, so nothing was changed: try again`;
		for (const job of jobs)
			if (++job.attempts >= MAX_ATTEMPTS) job.reject(new ConcurrencyError(busy));
		this.#writes = [...jobs.filter(({ attempts }) => attempts < MAX_ATTEMPTS), ...this.#writes];
		// A random pause separates writers that would otherwise collide again.
		const pause = Math.random() * Math.min(jobs[0].attempts * 2, MAX_PAUSE_MS);
		if (jobs[0].attempts > 1) await new Promise((resolve) => setTimeout(resolve, pause));
	}
}
