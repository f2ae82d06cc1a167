// One booking server, as a process: it says "ready", waits for the word, and books 50 times.
import { once } from 'node:events';
import pg from 'pg';
import { createBookingHandler, createBookingManager } from '../../src/lib/booking.js';
import { createMemoryAdapter } from '../../src/lib/core.js';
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
const startsAt = new Date().setUTCHours(48, 0, 0, 0);
const classes = createMemoryAdapter([{ id: 'yoga', title: 'Yoga', start: startsAt }]);
const services = [{ id: 'yoga', label: 'Yoga', classes, seats: 12 }];
const handle = createBookingHandler({
	bookings: manager,
	services,
	secret: 'the same secret on all four servers'
});

async function takeSeat(name) {
	const body = JSON.stringify({ service: 'yoga', startsAt, name, email: `${name}@example.com` });
	const headers = { 'content-type': 'application/json' };
	const reply = await handle(
		new Request('http://127.0.0.1/bookings', { method: 'POST', headers, body })
	);
	await tell({ status: reply.status });
}

for (let n = 0; n < 50; n++) {
	if (job === 'seats') {
		void takeSeat(`guest-${process.pid}-${n}`);
		continue;
	}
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
