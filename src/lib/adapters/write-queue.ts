import { sameValue } from '../core/equality.js';

const MAX_COMMANDS = 1000;

// Keyed by adapter, so that guards that are created per request still share one queue.
const queues = /* @__PURE__ */ new WeakMap<object, WriteQueue>();

/** Runs an adapter's writes one at a time, and answers a retry with the first result. */
class WriteQueue {
	#last: Promise<unknown> = Promise.resolve();
	readonly #commands = new Map<string | undefined, { call: unknown; result: unknown }>();

	/** Queues a write. It is a retry if a stored one had the same `commandId` and an equal `call`. */
	add<R>(call: unknown, commandId: string | undefined, write: () => Promise<R>): Promise<R> {
		const commands = this.#commands;
		const run = async (): Promise<R> => {
			// A retry would otherwise conflict with what its first attempt stored.
			const earlier = commands.get(commandId);
			if (earlier && sameValue(earlier.call, call)) return earlier.result as R;
			const result = await write();
			if (commandId) commands.set(commandId, { call, result });
			if (commands.size > MAX_COMMANDS) commands.delete(commands.keys().next().value);
			return result;
		};
		return (this.#last = this.#last.then(run, run));
	}
}

/** Returns an adapter's write queue. */
export function writeQueueOf(adapter: object): WriteQueue {
	if (!queues.has(adapter)) queues.set(adapter, new WriteQueue());
	return queues.get(adapter) as WriteQueue;
}

/** Runs work inside an app's lock. The result comes from the work, so the lock need not pass it on. */
export async function runLocked<R>(
	lock: (run: () => Promise<R>) => PromiseLike<unknown>,
	work: () => Promise<R>
): Promise<R> {
	let result: Promise<R> | undefined;
	await lock(() => (result = work()));
	if (!result) throw new TypeError('lock ended without calling the function that it was given');
	return result;
}
