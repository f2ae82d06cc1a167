// One server, as a process: it says "ready", waits for the word, and does the job it was named.
import { once } from 'node:events';
import pg from 'pg';
import { noOverlap } from '../../src/lib/core.js';
import { createHistoryStore, createPostgresLog } from '../../src/lib/history.js';

const [job, connectionString] = process.argv.slice(2);
const pool = new pg.Pool({ connectionString, max: 1 });
await pool.query('SELECT 1');
process.send!('ready');
await once(process, 'message');

const store = createHistoryStore({ log: await createPostgresLog(pool), rules: [noOverlap] });
store.subscribe(() => {});
const tell = (message) => new Promise((resolve) => process.send!(message, resolve));
const create = (hour, commandId?, resourceId?) =>
	store.createEvent({ start: Date.UTC(2030, 0, 1, hour), resourceId }, { commandId }).then(
		({ id }) => tell({ id, hour }),
		({ name }) => tell({ refused: name })
	);
const times = (length, run) => Promise.all(Array.from({ length }, (_, n) => run(n)));

const jobs = {
	open: () => store.getEvents(),
	oneSlot: () => times(50, () => create(0)),
	sameCommands: () => times(20, (hour) => create(hour, `hour ${hour}`)),
	async ownSlots() {
		for (let n = 0; n < 25; n++) await create(n, `${process.pid} ${n}`, process.pid);
	},
	withoutEnd: () =>
		times(5, async (lane) => {
			for (let hour = lane; ; hour += 5) await create(hour, `hour ${hour}`);
		})
};
await jobs[job]();

// Nothing here calls `exit`: the process ends only if the store has let go of everything.
await store.close();
await pool.end();
process.disconnect();
