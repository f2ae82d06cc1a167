import type { PostgresClient } from './postgres-schema.js';
import { StreamListeners } from './stream-listeners.js';

/** The channel on which each append names its stream. */
export const CHANNEL = 'daytide_entries';
const RECONNECT_MS = 1000;

interface Connection extends PostgresClient {
	connect(): Promise<unknown>;
	end(): Promise<void>;
	on(type: string, listener: (message: { payload?: string }) => void): unknown;
}

interface Pool {
	Client: new (options: unknown) => Connection;
	options: unknown;
}

const byClient = /* @__PURE__ */ new WeakMap<PostgresClient, StreamListeners>();

/** The listeners of all logs on one client; those of a pool also hear other servers. */
export function listenersOf(client: PostgresClient): StreamListeners {
	const known = byClient.get(client);
	if (known) return known;
	const pool = client as unknown as Pool;
	const listeners: StreamListeners = new StreamListeners(
		typeof pool.Client === 'function' ? () => listen(pool, listeners) : undefined
	);
	byClient.set(client, listeners);
	return listeners;
}

// Beside the pool and not from it: holding one of its connections could starve it, and would block `end()`.
function listen(pool: Pool, listeners: StreamListeners): () => void {
	let current: Connection | undefined;
	let timer: ReturnType<typeof setTimeout> | undefined;

	function drop(): void {
		clearTimeout(timer);
		const connection = current;
		current = undefined;
		connection?.end().catch(() => {});
	}

	function open(): void {
		const connection = (current = new pool.Client(pool.options));
		const reopen = (): void => {
			if (current !== connection) return;
			drop();
			timer = setTimeout(open, RECONNECT_MS);
		};
		connection.on('error', reopen);
		connection.on('end', reopen);
		connection.on('notification', ({ payload }) => listeners.notify(payload));
		connection
			.connect()
			.then(() => connection.query(`LISTEN ${CHANNEL}`))
			// Any stream may have grown while nobody was listening.
			.then(() => listeners.notify(), reopen);
	}

	open();
	return drop;
}
