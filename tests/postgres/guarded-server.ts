// One server with a plain table, as a process: it says "ready", waits for the word, and books 25 times.
import { once } from 'node:events';
import pg from 'pg';
import { noOverlap, withRules } from '../../src/lib/core.js';

const [mode, connectionString] = process.argv.slice(2);
const pool = new pg.Pool({ connectionString, max: 2 });
const COLUMNS = 'id, title, starts_at AS start, ends_at AS "end"';

const table = {
	async fetchEvents({ start, end }) {
		const query = `SELECT ${COLUMNS} FROM bookings WHERE starts_at < $2 AND ends_at > $1`;
		return (await pool.query(query, [start, end])).rows;
	},
	async createEvent({ title, start, end }) {
		// The pause gives the other servers time to check the slot, unless a lock keeps them out.
		await pool.query('SELECT pg_sleep(0.5)');
		const query = `INSERT INTO bookings (title, starts_at, ends_at) VALUES ($1, $2, $3) RETURNING ${COLUMNS}`;
		return (await pool.query(query, [title, start, end])).rows[0];
	}
};

async function lock(run) {
	const client = await pool.connect();
	try {
		await client.query('BEGIN; SELECT pg_advisory_xact_lock(4711)');
		return await run();
	} finally {
		await client.query('COMMIT').finally(() => client.release());
	}
}

const guarded = withRules(table, [noOverlap], mode === 'locked' ? { lock } : {});
await pool.query('SELECT 1');
process.send!('ready');
await once(process, 'message');

const slot = {
	title: 'Cut',
	start: new Date('2030-01-07T09:00Z'),
	end: new Date('2030-01-07T10:00Z')
};
const outcomes = await Promise.all(
	Array.from({ length: 25 }, () =>
		guarded.createEvent(slot).then(
			() => 'booked',
			({ name }) => name
		)
	)
);
await pool.end();
process.send!(outcomes, () => process.disconnect());
