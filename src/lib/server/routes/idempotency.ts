import { identifyCaller } from '../../core/caller.js';
import type { Context } from '../context.js';
import { Problem } from '../problem.js';
import { readIdempotencyKey } from '../read-request.js';
import { hash } from './hash.js';

const MAX_REMEMBERED = 1000;

interface Write {
	commandId: string;
	result: Promise<unknown>;
}

// Kept by adapter, as apps often make a handler for each request.
const writesByAdapter = new WeakMap<object, Map<string, Write>>();

/**
 * Makes a write unless it repeats an earlier one, whose result it then returns.
 * The `commandId` stands for the caller, the key and the request together, so a store that
 * remembers it on another server can never answer with the record of a different write.
 */
export async function writeOnce<T, R>(
	{ request, url, adapter, access }: Context<T>,
	body: unknown,
	write: (commandId?: string) => Promise<R>
): Promise<R> {
	const key = readIdempotencyKey(request);
	if (!key) return write();
	const scope = await hash(
		toJson([identifyCaller(access.caller), key, request.method, url.pathname])
	);
	const commandId = await hash(toJson([scope, body]));
	const writes = writesByAdapter.get(adapter) ?? new Map<string, Write>();
	writesByAdapter.set(adapter, writes);

	// A second create would be stored beside the first, while a second patch is harmless.
	const name = request.method === 'POST' ? scope : commandId;
	const earlier = writes.get(name);
	if (earlier?.commandId === commandId) return earlier.result as Promise<R>;
	if (earlier) throw new Problem(409, 'This Idempotency-Key has been used for another event');

	const result = write(commandId);
	writes.set(name, { commandId, result });
	if (writes.size > MAX_REMEMBERED) writes.delete(writes.keys().next().value as string);
	result.catch(() => writes.delete(name));
	return result;
}

/** JSON that does not depend on the order of keys. */
function toJson(value: unknown): string {
	return JSON.stringify(value, (_, part) => {
		if (typeof part === 'bigint') return String(part);
		if (!part || typeof part !== 'object' || Array.isArray(part)) return part;
		return Object.fromEntries(Object.entries(part).sort(([a], [b]) => (a < b ? -1 : 1)));
	});
}
