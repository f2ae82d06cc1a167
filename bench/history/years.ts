import pg from 'pg';
import { createHistoryStore, createPostgresLog, type Entry } from '../../src/lib/history.js';

const EVENTS = 100_000;
const ENTRIES = 1_000_000;
/** The most entries that can follow a snapshot of such a stream before the next is due. */
const SINCE_SNAPSHOT = 31_000;
const HOUR = 3_600_000;

const [step, streamId] = process.argv.slice(2);
const pool = new pg.Pool({ connectionString: process.env.TEST_DATABASE_URL });
const started = performance.now();
const log = await createPostgresLog(pool);

function meeting(n: number, version: number): Entry['after'] {
	const start = Date.UTC(2026, 0, 5, 9) + (Math.floor(n / 40) * 24 + (n % 8)) * HOUR;
	return {
		id: `event-${n}`.padEnd(21, '-'),
		title: `Meeting ${n}, draft ${version}`,
		description: 'The agenda, the notes of last time and the open questions.',
		start: new Date(start).toISOString(),
		end: new Date(start + HOUR).toISOString(),
		resourceId: `room-${n % 5}`,
		version
	};
}

// Entries go straight into the log, in the first format: each event is created, then changed nine times.
async function append(from: number, to: number): Promise<object> {
	for (let version = from; version < to; version += 1000) {
		const entries = Array.from({ length: 1000 }, (_, at): Entry => {
			const [n, round] = [(version + at) % EVENTS, Math.floor((version + at) / EVENTS)];
			const after = meeting(n, round + 1);
			return {
				format: 1,
				id: crypto.randomUUID(),
				version: version + at + 1,
				type: round ? 'updated' : 'created',
				eventId: String(after?.id),
				at: new Date().toISOString(),
				caller: 'desk',
				causationId: crypto.randomUUID(),
				before: round ? meeting(n, round) : undefined,
				after
			};
		});
		await log.append(streamId, entries, version);
	}
	return { server: (await pool.query('SHOW server_version')).rows[0].server_version };
}

async function open(): Promise<object> {
	const store = createHistoryStore({ log, streamId });
	const week = { start: new Date('2027-01-04'), end: new Date('2027-01-11') };
	const { length } = await store.fetchEvents(week);
	if (length !== 280) throw new Error(`The week has ${length} events.`);
	const { user, system } = process.cpuUsage();
	const figures = {
		ms: performance.now() - started,
		'ms of processor time': (user + system) / 1000,
		'peak MB': (process.resourceUsage().maxRSS * 1024) / 1e6
	};
	await store.close();
	return figures;
}

const steps: Record<string, () => Promise<object>> = {
	fill: () => append(0, ENTRIES - SINCE_SNAPSHOT),
	grow: () => append(ENTRIES - SINCE_SNAPSHOT, ENTRIES),
	open
};
console.log(JSON.stringify(await steps[step]()));
await pool.end();
