import { sameValue } from '../core/equality.js';
import { newerFormat, pagesOf, type EventLog } from '../history/log.js';

const FORMAT = 1;

/** How far a transport has come. */
export interface Mark {
	/** The version of the last entry that needs no more sending. */
	position: number;
	/** How often the next message has been tried. */
	attempts: number;
	/** Epoch milliseconds before which no server may try it: a sender's lease, or a back-off. */
	notBefore: number;
}

type StoredMark = Mark & { format: number; version: number };

/** A transport's marks, in a stream of their own; whoever appends the next one has the turn. */
export class Position {
	readonly #log: EventLog<StoredMark>;
	readonly #streamId: string;
	#last: StoredMark | undefined;

	constructor(log: EventLog<unknown>, streamId: string, transport: string) {
		this.#log = log as EventLog<StoredMark>;
		this.#streamId = `${streamId}/transports/${transport}`;
	}

	/** The latest mark, whoever wrote it. */
	async read(): Promise<Mark | undefined> {
		const known = this.#last;
		let isJoined = !known;
		for await (const page of pagesOf(this.#log, this.#streamId, known?.version)) {
			isJoined ||= sameValue(page[0], known);
			if (!isJoined) break;
			const last = page[page.length - 1];
			if (last.format > FORMAT) throw newerFormat(`Stream "${this.#streamId}"`, FORMAT);
			this.#last = last;
		}
		if (isJoined) return this.#last;
		// The log no longer has the last mark seen, as after a restore.
		this.#last = undefined;
		return this.read();
	}

	/** Stores a mark, unless another server has stored one since the last that was seen here. */
	async write(position: number, attempts: number = 0, notBefore: number = 0): Promise<boolean> {
		const version = this.#last?.version ?? 0;
		const mark = { format: FORMAT, version: version + 1, position, attempts, notBefore };
		try {
			await this.#log.append(this.#streamId, [mark], version);
		} catch (error) {
			if ((error as Error | undefined)?.name === 'ConcurrencyError') return false;
			throw error;
		}
		this.#last = mark;
		return true;
	}
}
