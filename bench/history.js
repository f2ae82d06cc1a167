// Usage: scripts/with-postgres.sh node bench/history.js [years]
import { execFileSync } from 'node:child_process';
import { cpus, loadavg } from 'node:os';
import { buildPage } from '../scripts/build-page.js';

if (!process.env.TEST_DATABASE_URL)
	throw new Error('There is no database: run scripts/with-postgres.sh node bench/history.js');

const isYears = process.argv[2] === 'years';
const { folder, remove } = await buildPage(new URL('history', import.meta.url), {
	ssr: isYears ? 'years.ts' : 'steps.ts'
});
const stream = `bench-${Date.now()}`;
// Each step has a process of its own, so that it starts cold and its peak memory is its own.
const step = (name) =>
	JSON.parse(String(execFileSync(process.execPath, [`${folder}/server.mjs`, name, stream])));
try {
	const { server } = step('fill');
	if (isYears) {
		console.log('The first opening, with no snapshot yet:', step('open'));
		step('grow');
	}
	const runs = Array.from({ length: 3 }, () => step(isYears ? 'open' : 'measure'));
	console.log(
		`Node ${process.version}, PostgreSQL ${server}, ${cpus().length} × ${cpus()[0]?.model}`
	);
	console.log(`Load average ${loadavg()[0].toFixed(1)}; three runs, least first\n`);
	for (const name in runs[0]) {
		const cells = runs.map((run) => run[name]).sort((a, b) => a - b);
		console.log(name.padEnd(36) + cells.map((cell) => cell.toFixed(1).padStart(10)).join(''));
	}
} finally {
	remove();
}
