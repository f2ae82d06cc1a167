// One booking server, as a process: it says "ready", waits for the word, and books 50 times.
import { once } from 'node:events';
import pg from 'pg';
import { createBookingManager } from '../../src/lib/booking.js';
import { createPostgresLog } from '../../src/lib/history.js';

const [job, connectionString] = process.argv.slice(2);
const pool = new pg.Pool({ connectionString, max: 2 });
const log = await createPostgresLog(pool);
const manager = createBookingManager({ log });
process.send!('ready');
await once(process, 'message');

const tell = (message) => new Promise((resolve) => process.send!(message, resolve));
manager.use({ name: 'test', handle: ({ sequence }) => tell({ sent: sequence }) });
const slot = { title: 'Cut', startsAt: '2030-01-07T09:00Z', endsAt: '2030-01-07T10:00Z' };
for (let n = 0; n < 50; n++) {
	const resourceId = job === 'ownSlots' ? `${process.pid} ${n}` : undefined;
	void manager.createAppointment({ ...slot, resourceId }).then(
		({ id }) => tell({ id }),
		({ name }) => tell({ refused: name })
	);
}

await once(process, 'message');
await manager.close();
await pool.end();
// Left open on purpose: the process ends only if no timer keeps it alive.
createBookingManager({ autoExpire: true }).use({ name: 'idle', handle() {} });
process.disconnect();
