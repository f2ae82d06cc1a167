import { ConcurrencyError, show } from '../../core/errors.js';
import { isConflict, pagesOf, readEntries, type Entry, type EventLog } from '../logs/log.js';
import { Projection } from './projection.js';
import type { Snapshots } from './snapshots.js';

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
	readonly #snapshots: Snapshots;
	readonly #onchange: () => void;
	#reads: Job[] = [];
	#writes: Job[] = [];
	/** Entries of the current batch: the state has them, but the log does not yet. */
	#pending: { entry: Entry; retract(): void }[] = [];
	/** The last entry that this queue stored, if no other writer was seen during that batch. */
	#lastAsOnlyWriter: Entry | undefined;
	#isOpen = false;
	#running: Promise<void> | undefined;

	constructor(log: EventLog, streamId: string, snapshots: Snapshots, onchange: () => void) {
		this.#log = log;
		this.#streamId = streamId;
		this.#snapshots = snapshots;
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

	/** Entries from the log or from the current batch, by their versions in rising order. */
	async entriesAt(versions: readonly number[]): Promise<Entry[]> {
		const pending = this.#pending
			.map(({ entry }) => entry)
			.filter(({ version }) => versions.includes(version));
		const stored = versions.slice(0, versions.length - pending.length);
		const entries = [...(await readEntries(this.#log, this.#streamId, stored)), ...pending];
		if (entries.length < versions.length)
			throw new RangeError(`An entry is missing from stream ${show(this.#streamId)}`);
		return structuredClone(entries);
	}

	async #run(): Promise<void> {
		while (this.#reads.length || this.#writes.length) {
			const reads = this.#reads.splice(0);
			const writes = this.#writes.splice(0, MAX_BATCH);
			const { version, lastId } = this.state;
			const hasChanged = (): boolean =>
				this.state.version !== version || this.state.lastId !== lastId;
			// The only writer can skip the read, because the log refuses its append if the state is stale.
			const last = !reads.length && this.#log.checksLast ? this.#lastAsOnlyWriter : undefined;
			this.#lastAsOnlyWriter = undefined;
			try {
				if (!last && !(this.#isOpen && (await this.#catchUp()))) await this.#open();
				for (const job of reads) (await this.#attempt(job))();
				const sawOthers = hasChanged();
				const written = await this.#write(writes, last);
				if (!sawOthers) this.#lastAsOnlyWriter = written;
			} catch (error) {
				for (const job of [...reads, ...writes]) job.reject(error);
			}
			if (hasChanged()) this.#onchange();
		}
		this.#running = undefined;
	}

	async #open(): Promise<void> {
		this.state = await this.#snapshots.load();
		this.#isOpen = true;
		if (!(await this.#catchUp()))
			throw new Error(`Stream ${show(this.#streamId)} was replaced while it opened: try again`);
	}

	/** Applies new entries. Returns false if the log has lost the last entry seen, as after a restore. */
	async #catchUp(): Promise<boolean> {
		const { state } = this;
		let continues = !state.version;
		// Starting one entry early also works with an app's own log that leaves out `fromVersion`.
		for await (const page of pagesOf(this.#log, this.#streamId, Math.max(state.version - 1, 0))) {
			for (const entry of page) {
				if (entry?.version <= state.version) {
					continues ||= entry.version === state.version && entry.id === state.lastId;
					continue;
				}
				if (!continues) return false;
				state.apply(entry);
			}
		}
		return continues;
	}

	/** Runs a batch of writes, or requeues it, and returns its last entry. If `last` is given, no read came first. */
	async #write(jobs: Job[], last: Entry | undefined): Promise<Entry | undefined> {
		const { version } = this.state;
		const settlers: (() => void)[] = [];
		for (const job of jobs) settlers.push(await this.#attempt(job));
		// The batch shares one append. Even a rejection waits for it, as it may depend on a pending entry.
		const pending = this.#pending.splice(0);
		const entries = pending.map(({ entry }) => entry);
		if (last && !entries.length) {
			// Without an append, nothing proves that the state was fresh, so these run again after a read.
			this.#writes.unshift(...jobs);
			return;
		}
		try {
			if (entries.length)
				await this.#log.append(this.#streamId, structuredClone(entries), version, last);
		} catch (error) {
			for (const { retract } of pending.reverse()) retract();
			if (!isConflict(error)) throw error;
			await this.#retry(jobs);
			return;
		}
		for (const settle of settlers) settle();
		return entries.at(-1);
	}

	async #attempt({ work, resolve, reject }: Job): Promise<() => void> {
		try {
			const result = await work((entry) => {
				this.#pending.push({ entry, retract: this.state.applyPending(entry) });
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
