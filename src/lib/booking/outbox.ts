import { eventsOf } from '../history/entry.js';
import type { Ledger } from '../history/ledger.js';
import { DeliveryError, type DeliveryOptions } from './delivery.js';
import { bookingEventOf, type BookingNotification, type Transport } from './notification.js';
import { Position, type Mark } from './position.js';
import { atMost, later } from './timers.js';

const PAGE = 50;
const CLOSING_MS = 2000;

/**
 * Feeds one transport from the log, in order and at least once. Its times are the real clock's,
 * as they must pass even where the manager's clock stands still.
 */
export class Outbox<T> {
	/** Settles once the transport has a stored position, or the log has failed to give it one. */
	readonly ready: Promise<unknown>;
	readonly #ledger: Ledger<T>;
	readonly #transport: Transport<T>;
	readonly #options: Required<DeliveryOptions>;
	readonly #report: (error: unknown) => void;
	readonly #position: Position;
	/** Where a new transport starts. */
	#start = Infinity;
	#running: Promise<void> | undefined;
	#woken = false;
	#stopped = false;
	#cancelTimer: (() => void) | undefined;
	#abandon: (() => void) | undefined;

	constructor(
		ledger: Ledger<T>,
		transport: Transport<T>,
		options: Required<DeliveryOptions>,
		report: (error: unknown) => void
	) {
		this.#ledger = ledger;
		this.#transport = transport;
		this.#options = options;
		this.#report = report;
		this.#position = new Position(ledger.log, ledger.streamId, transport.name);
		// The first run meets the same failure, if it lasts, and reports it.
		this.ready = this.#look().catch(() => {});
		this.wake();
	}

	/** Sends what is due; `version` is that of an entry which this server has just written. */
	wake(version: number = Infinity): void {
		this.#start = Math.min(this.#start, version - 1);
		this.#woken = true;
		if (!this.#stopped) this.#running ??= this.#run();
	}

	/** Gives what is due a moment to go out, then hands the rest to whichever server comes next. */
	async close(): Promise<void> {
		if (this.#running) await atMost(this.#running, CLOSING_MS);
		this.#stopped = true;
		this.#cancelTimer?.();
		this.#abandon?.();
		await this.#running;
	}

	async #run(): Promise<void> {
		await this.ready;
		this.#cancelTimer?.();
		let wait = 0;
		while ((this.#woken || wait <= 0) && !this.#stopped) {
			this.#woken = false;
			wait = await this.#step().catch((error) => (this.#report(error), Infinity));
		}
		this.#running = undefined;
		if (!this.#stopped)
			this.#cancelTimer = later(() => this.wake(), Math.min(wait, this.#options.pollInterval));
	}

	/** The stream's version and the transport's mark, which is made if there is none. */
	async #look(): Promise<[version: number, mark: Mark]> {
		const version = await this.#ledger.read((state) => state.version);
		this.#start = Math.min(this.#start, version);
		const stored = await this.#position.read();
		const { log, streamId } = this.#ledger;
		// A mark past the end is from a server that is ahead, or from before the stream was emptied.
		const isStale =
			stored && stored.position > version && !(await log.read(streamId, stored.position, 1)).length;
		if (stored && !isStale) return [version, stored];
		await this.#position.write(isStale ? 0 : this.#start);
		return [version, (await this.#position.read()) as Mark];
	}

	/** Does the next thing, and gives the milliseconds until there may be another. */
	async #step(): Promise<number> {
		const [version, { position, attempts, notBefore }] = await this.#look();
		if (position >= version) return Infinity;
		if (notBefore > Date.now()) return notBefore - Date.now();

		const { log, streamId } = this.#ledger;
		const entries = await log.read(streamId, position + 1, PAGE);
		for (const entry of entries) {
			const { before, after } = eventsOf<T>(entry);
			const event = bookingEventOf(before, after);
			if (this.#transport.events?.includes(event.type) === false) continue;
			// The id goes into headers, whatever `generateId` has made of it.
			const id = `${entry.id.replace(/[^\w-]/g, '_')}-${entry.version}`;
			await this.#deliver({ ...event, id, sequence: entry.version, at: entry.at }, attempts + 1);
			return 0;
		}
		if (!entries.length) return Infinity;
		await this.#position.write(position + entries.length);
		return 0;
	}

	async #deliver(notification: BookingNotification<T>, attempts: number): Promise<void> {
		const { timeout, maxAttempts, retryDelay, maxRetryDelay } = this.#options;
		const { sequence } = notification;
		// The lease outlasts the attempt, to leave time for storing its outcome.
		if (!(await this.#position.write(sequence - 1, attempts, Date.now() + timeout * 1.5))) return;
		let isSent: boolean;
		try {
			isSent = !this.#stopped && (await this.#attempt(notification));
		} catch (cause) {
			const isPermanent = (cause as { permanent?: unknown } | undefined)?.permanent === true;
			const gaveUp = isPermanent || attempts >= maxAttempts;
			const transport = this.#transport.name;
			this.#report(new DeliveryError({ transport, notification, attempts, gaveUp }, cause));
			const backOff = Math.min(retryDelay * 2 ** (attempts - 1), maxRetryDelay);
			if (gaveUp) await this.#position.write(sequence);
			else await this.#position.write(sequence - 1, attempts, Date.now() + backOff);
			return;
		}
		if (isSent) await this.#position.write(sequence);
		else await this.#position.write(sequence - 1, attempts - 1);
	}

	/** Whether the transport took a message; not if the outbox was closed first. */
	#attempt(notification: BookingNotification<T>): Promise<boolean> {
		const { timeout } = this.#options;
		let cancel: () => void;
		return new Promise<boolean>((resolve, reject) => {
			cancel = later(() => reject(new Error(`No answer within ${timeout} ms`)), timeout);
			this.#abandon = () => resolve(false);
			Promise.resolve(this.#transport.handle(notification)).then(() => resolve(true), reject);
		}).finally(() => cancel());
	}
}
