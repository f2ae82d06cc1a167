import { ConcurrencyError, show } from '../core/errors.js';
import { isConflict, pagesOf, type Entry, type EventLog } from './log.js';
import { Projection } from './projection.js';

/** How often a write is tried while other writers keep getting in first. */
export const MAX_ATTEMPTS = 50;
const MAX_PAUSE_MS = 40;
const MAX_BATCH = 200;

/** Runs on the current state; a write may `add` one entry, as the last thing it does. */
export type Work<R> = (add: (entry: Entry) => void) => R | Promise<R>;

interface Job {
	work: Work<unknown>;
	resolve(result: unknown): void;
	reject(error: unknown): void;
	attempts: number;
}

/** Keeps a projection level with its stream, and lets reads and writes take turns on it. */
export class Turns<T> {
	state = new Projection<T>();
	readonly #log: EventLog;
	readonly #streamId: string;
	readonly #onchange: () => void;
	#reads: Job[] = [];
	#writes: Job[] = [];
	/** Entries that the state already shows to later writes, but that the log has not yet taken. */
	#pending: Entry[] = [];
	/** The last entry that is known to be in the log. */
	#last: Entry | undefined;
	/** Whether the last turn wrote, and met nobody else's entries. */
	#isAlone = false;
	#running: Promise<void> | undefined;

	constructor(log: EventLog, streamId: string, onchange: () => void) {
		this.#log = log;
		this.#streamId = streamId;
		this.#onchange = onchange;
	}

	/** Queues work; that of a write runs again whenever another writer got in first. */
	take<R>(kind: 'read' | 'write', work: Work<R>): Promise<R> {
		return new Promise((resolve, reject) => {
			(kind === 'read' ? this.#reads : this.#writes).push({ work, resolve, reject, attempts: 0 });
			this.#running ??= Promise.resolve().then(() => this.#run());
		});
	}

	/** Resolves once nothing is queued. */
	async idle(): Promise<void> {
		await this.#running;
	}

	/** One entry, from the log or from those about to join it. */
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
			// A lone writer saves a round trip: the log refuses its append if the state was stale after all.
			const isGuess = this.#isAlone && !reads.length && !!this.#log.checksLast;
			this.#isAlone = false;
			try {
				if (!isGuess && !(await this.#catchUp())) {
					[this.state, this.#last] = [new Projection(), undefined];
					await this.#catchUp();
				}
				for (const job of reads) (await this.#attempt(job))();
				const isLevel = this.#last === last;
				this.#isAlone = (await this.#write(writes, isGuess)) && isLevel;
			} catch (error) {
				for (const job of [...reads, ...writes]) job.reject(error);
			}
			if (this.state.version !== version || this.#last?.id !== last?.id) this.#onchange();
		}
		this.#running = undefined;
	}

	/** Applies what is new; false if the log no longer has the last entry seen, as after a restore. */
	async #catchUp(): Promise<boolean> {
		const { state } = this;
		let joined = !state.version;
		// Starting early also suits a log of the app's own that leaves `fromVersion` itself out.
		for await (const page of pagesOf(this.#log, this.#streamId, Math.max(state.version - 1, 0))) {
			for (const entry of page) {
				if (entry?.version <= state.version) {
					joined ||= entry.version === state.version && entry.id === this.#last?.id;
					continue;
				}
				if (!joined) return false;
				state.apply(entry);
				this.#last = entry;
			}
		}
		return joined;
	}

	/** Answers writes, or queues them again; true if any was stored. */
	async #write(jobs: Job[], isGuess: boolean): Promise<boolean> {
		const { version } = this.state;
		const answers: (() => void)[] = [];
		for (const job of jobs) answers.push(await this.#attempt(job));
		// One append for all that have queued up; even a refusal waits for it, as it may rest on a pending entry.
		const entries = this.#pending.splice(0);
		if (isGuess && !entries.length) {
			// No append will show that these answers rest on a fresh state.
			this.#writes.unshift(...jobs);
			return false;
		}
		const last = isGuess ? this.#last : undefined;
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
		for (const answer of answers) answer();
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
		// A random pause parts writers that would otherwise collide again.
		const pause = Math.random() * Math.min(jobs[0].attempts * 2, MAX_PAUSE_MS);
		if (jobs[0].attempts > 1) await new Promise((resolve) => setTimeout(resolve, pause));
	}
}
