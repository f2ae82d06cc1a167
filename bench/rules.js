// Usage: node bench/rules.js [part of a scene's name]
import { cpus, loadavg } from 'node:os';
import { buildPage } from '../scripts/build-page.js';

const { folder, remove } = await buildPage(new URL('rules', import.meta.url), { ssr: 'scenes.ts' });
try {
	const { scenes } = await import(`${folder}/server.mjs`);
	console.log(`Node ${process.version}, ${cpus().length} × ${cpus()[0]?.model}`);
	console.log(`Load average ${loadavg()[0].toFixed(1)}; milliseconds, 11 runs\n`);
	console.log(''.padEnd(56) + ['first', 'median', 'CPU'].map((name) => name.padStart(8)).join(''));
	for (const [name, prepare] of scenes) {
		if (!name.includes(process.argv[2] ?? '')) continue;
		const [times, cpuTimes] = [[], []];
		for (let run = 0; run < 11; run++) {
			const measured = await prepare();
			const [start, usage] = [performance.now(), process.cpuUsage()];
			await measured();
			times.push(performance.now() - start);
			const { user, system } = process.cpuUsage(usage);
			cpuTimes.push((user + system) / 1000);
		}
		const median = (list) => [...list].sort((a, b) => a - b)[5];
		const cells = [times[0], median(times), median(cpuTimes)];
		console.log(name.padEnd(56) + cells.map((cell) => cell.toFixed(0).padStart(8)).join(''));
	}
} finally {
	remove();
}
