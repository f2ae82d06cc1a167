import pg from 'pg';
import { noOverlap, type EventInput } from '../../src/lib/core.js';
import { createHistoryStore, createPostgresLog } from '../../src/lib/history.js';

const ENTRIES = 100_000;
const ROOMS = 5;
const HOURS_A_DAY = 8;
const HOUR = 3_600_000;
const WEEK = 7 * 24 * HOUR;
const FIRST = Date.UTC(2026, 0, 5, 9);

const [step, streamId] = process.argv.slice(2);
const pool = new pg.Pool({ connectionString: process.env.TEST_DATABASE_URL });
const started = performance.now();
const store = createHistoryStore({
	log: await createPostgresLog(pool),
	streamId,
	rules: step === 'fill' ? [] : [noOverlap],
	timezone: 'Europe/Paris'
});

function meeting(n: number, prefix: string): EventInput {
	const slot = Math.floor(n / ROOMS);
	return {
		title: `Meeting ${n}`,
		description: 'The agenda, the notes of last time and the open questions.',
		start: FIRST + (Math.floor(slot / HOURS_A_DAY) * 24 + (slot % HOURS_A_DAY)) * HOUR,
		resourceId: `${prefix}-${n % ROOMS}`
	};
}

async function writesASecond(count: number, callers: number, prefix: string): Promise<number> {
	const before = performance.now();
	let next = 0;
	async function write(): Promise<void> {
		for (let n; (n = next++) < count;)
			await store.createEvent(meeting(n, prefix), { commandId: `${prefix}-${n}`, caller: 'desk' });
	}
	await Promise.all(Array.from({ length: callers }, write));
	return (count * 1000) / (performance.now() - before);
}

async function week(n: number): Promise<number> {
	const before = performance.now();
	const start = FIRST + n * WEEK;
	const { length } = await store.fetchEvents({
		start: new Date(start),
		end: new Date(start + WEEK)
	});
	if (length !== 7 * HOURS_A_DAY * ROOMS) throw new Error(`Week ${n} has ${length} events.`);
	return performance.now() - before;
}

async function fill(): Promise<object> {
	await writesASecond(ENTRIES, 200, 'room');
	return { server: (await pool.query('SHOW server_version')).rows[0].server_version };
}

async function measure(): Promise<object> {
	await week(350);
	const open = performance.now() - started;
	const { user, system } = process.cpuUsage();
	const megabytes = (process.resourceUsage().maxRSS * 1024) / 1e6;
	const weeks: number[] = [];
	for (let n = 100; n < 300; n++) weeks.push(await week(n));
	weeks.sort((a, b) => a - b);
	const resting = process.cpuUsage();
	const alone = await writesASecond(1000, 1, `one-${process.pid}`);
	const writing = process.cpuUsage(resting);
	return {
		'open, ms': open,
		'open, ms of processor time': (user + system) / 1000,
		'open, peak MB': megabytes,
		'week, median ms': weeks[100],
		'week, 95th percentile ms': weeks[190],
		'one write, ms of processor time': (writing.user + writing.system) / 1e6,
		'writes a second, one caller': alone,
		'writes a second, 20 callers': await writesASecond(2000, 20, `many-${process.pid}`)
	};
}

console.log(JSON.stringify(await (step === 'fill' ? fill() : measure())));
await store.close();
await pool.end();
