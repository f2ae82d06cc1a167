import { sameValue } from '../../core/equality.js';
import { generateId } from '../../core/id.js';
import { isConflict, newerFormat, pagesOf, type EventLog } from '../../history/logs/log.js';

const FORMAT = 2;
const MIN_CHANGES_TO_COMPACT = 50;

/** A message that has not gone out yet. It points into the log, and holds no personal data. */
export interface WaitingMessage {
	/** The version of the entry that it tells of. */
	sequence: number;
	appointmentId: string;
	attempts: number;
	/** Epoch milliseconds before which no server may try it: a sender's lease, or a back-off. */
	notBefore: number;
	firstTriedAt?: number;
	/** Hashes of the parts that earlier attempts have delivered. */
	delivered?: number[];
}

/** What holds for a transport as a whole. */
interface TransportState {
	/** The version of the last entry that has been taken from the log. */
	position?: number;
	/** Until this time the next message waits for the one that is being sent. */
	busyUntil?: number;
	/** The receiver has asked for no messages until this time. */
	pausedUntil?: number;
	/** The hash of an endpoint that has asked for no more messages at all. */
	goneEndpoint?: number;
}

/** A change to the state. Fields that it leaves out stay as they are. */
export interface StateChange extends TransportState {
	/** Forgets everything that was stored before. */
	reset?: true;
	put?: WaitingMessage[];
	remove?: number;
}

type StoredChange = StateChange & { format: number; version: number; id?: string };

/** What a transport still has to send, shared by all servers as a stream of changes. */
export class OutboxState {
	transport: TransportState = {};
	/** By sequence, oldest first. */
	readonly waiting = new Map<number, WaitingMessage>();
	readonly #log: EventLog<StoredChange>;
	readonly #streamId: string;
	#last: StoredChange | undefined;
	#changesSinceCompaction = 0;

	constructor(log: EventLog<unknown>, streamId: string, transport: string) {
		this.#log = log as EventLog<StoredChange>;
		this.#streamId = `${streamId}/transports/${transport}`;
	}

	/** Takes in the changes that other servers have stored. */
	async refresh(): Promise<void> {
		const known = this.#last;
		let continues = !known;
		for await (const page of pagesOf(this.#log, this.#streamId, known?.version ?? 0)) {
			const isFirstPage = !continues;
			continues ||= sameValue(page[0], known);
			if (!continues) break;
			for (const change of page.slice(isFirstPage ? 1 : 0)) this.#apply(change);
		}
		if (continues) return;
		// The log no longer has the last change seen here, after a compaction or a restore.
		this.#clear();
		this.#last = undefined;
		await this.refresh();
	}

	/** Stores a change. If another server got in first, it refreshes instead and returns false. */
	async write(change: StateChange): Promise<boolean> {
		const hadProgress = this.waiting.get(change.remove ?? 0)?.delivered?.length;
		if (!(await this.#store('append', change))) return false;
		// A finished message's hashes of addresses should not stay in the log.
		const isLong =
			this.#changesSinceCompaction > Math.max(MIN_CHANGES_TO_COMPACT, this.waiting.size);
		if (this.#log.compact && (isLong || hadProgress)) {
			this.#changesSinceCompaction = 0;
			const whole = { ...this.transport, reset: true as const, put: [...this.waiting.values()] };
			// Messages must still go out if the database lets this role only read and insert.
			await this.#store('compact', whole).catch(() => {});
		}
		return true;
	}

	async #store(method: 'append' | 'compact', change: StateChange): Promise<boolean> {
		const version = this.#last?.version ?? 0;
		// The id tells this change from an equal one that was stored after a restore.
		const stored = { ...change, id: generateId(), format: FORMAT, version: version + 1 };
		try {
			await this.#log[method]?.(this.#streamId, [stored], version);
		} catch (error) {
			if (!isConflict(error)) throw error;
			await this.refresh();
			return false;
		}
		this.#apply(stored);
		return true;
	}

	// A record of format 1 has a position and no waiting messages, so it reads the same way.
	#apply(change: StoredChange): void {
		if (change.format > FORMAT) throw newerFormat(`Stream "${this.#streamId}"`, FORMAT);
		if (change.reset) this.#clear();
		for (const field of ['position', 'busyUntil', 'pausedUntil', 'goneEndpoint'] as const)
			this.transport[field] = change[field] ?? this.transport[field];
		for (const message of change.put ?? []) this.waiting.set(message.sequence, message);
		if (change.remove) this.waiting.delete(change.remove);
		this.#last = change;
		this.#changesSinceCompaction++;
	}

	#clear(): void {
		this.transport = {};
		this.waiting.clear();
		this.#changesSinceCompaction = 0;
	}
}
