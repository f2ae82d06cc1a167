import {
	isPool,
	queryWithin,
	type Connection,
	type Pool,
	type PostgresClient
} from './postgres-client.js';
import { StreamListeners } from './stream-listeners.js';

/** The channel on which each append names its stream. */
export const CHANNEL = 'daytide_entries';
const HEARTBEAT_CHANNEL = 'daytide_heartbeat';
const RECONNECT_MS = 1000;

const byClient = /* @__PURE__ */ new WeakMap<PostgresClient, StreamListeners>();

/** The listeners of all logs on one client. Those of a pool also hear other servers. */
export function listenersOf(client: PostgresClient, timeout: number): StreamListeners {
	const known = byClient.get(client);
	if (known) return known;
	const listeners: StreamListeners = new StreamListeners(
		isPool(client) ? () => listen(client, listeners, timeout) : undefined
	);
	byClient.set(client, listeners);
	return listeners;
}

// The connection is not one of the pool's: holding one could starve it, and would block `end()`.
function listen(
	pool: PostgresClient & Pool,
	listeners: StreamListeners,
	timeout: number
): () => void {
	const query = queryWithin(pool, timeout);
	let current: Connection | undefined;
	let timer: ReturnType<typeof setTimeout> | undefined;

	function schedule(run: () => void, delay: number): void {
		clearTimeout(timer);
		timer = setTimeout(run, delay);
	}

	function disconnect(): void {
		clearTimeout(timer);
		const connection = current;
		current = undefined;
		connection?.end().catch(() => {});
	}

	function connect(): void {
		const connection = (current = new pool.Client(pool.options));
		const reconnect = (): void => {
			if (current !== connection) return;
			disconnect();
			schedule(connect, RECONNECT_MS);
		};
		// A real notification shows that the whole path works. Behind a pooler that cannot LISTEN none
		// arrives, and reconnecting then makes subscribers poll.
		const sendHeartbeat = (): void => {
			query(`NOTIFY ${HEARTBEAT_CHANNEL}`).catch(() => {});
			schedule(reconnect, timeout / 2);
		};
		const noteAlive = (): void => {
			if (current === connection) schedule(sendHeartbeat, timeout / 2);
		};
		connection.on('error', reconnect);
		connection.on('end', reconnect);
		connection.on('notification', ({ channel, payload }) => {
			noteAlive();
			if (channel === CHANNEL) listeners.notify(payload);
		});
		schedule(reconnect, timeout);
		connection
			.connect()
			.then(() => connection.query(`LISTEN ${CHANNEL}; LISTEN ${HEARTBEAT_CHANNEL}`))
			.then(() => {
				noteAlive();
				// Any stream may have grown while nobody was listening.
				listeners.notify();
			}, reconnect);
	}

	connect();
	return disconnect;
}
