import { setTimeout as sleep } from 'node:timers/promises';

export const STEPS = ['mount', 'next', 'move'];
export const LIMIT_MS = 60_000;

// Deferred work counts too, so a step ends only when the page has been idle for this long.
const QUIET_FOR_MS = 300;
const QUIET_BELOW_MS = 2;
const MAX_WAITS = LIMIT_MS / QUIET_FOR_MS;

async function busyTime(session) {
	const { metrics } = await session.send('Performance.getMetrics');
	return metrics.find(({ name }) => name === 'TaskDuration').value * 1000;
}

/** The main thread's processor time so far, in ms, once the page has come to rest. */
export async function busyTimeOnceQuiet(session) {
	let before = await busyTime(session);
	for (let waits = 0; waits < MAX_WAITS; waits++) {
		await sleep(QUIET_FOR_MS);
		const after = await busyTime(session);
		if (after - before < QUIET_BELOW_MS) return after;
		before = after;
	}
	throw new Error('The page never came to rest.');
}

/**
 * Takes each step once in a new page, and gives the main thread's processor time for each, in ms.
 * A step that runs past the limit is `Infinity`, and is the last.
 * @returns {Promise<Record<string, number>>}
 */
export async function measure(browser, origin, sceneFile, contender, wanted = STEPS) {
	const page = await browser.newPage({
		viewport: { width: 1400, height: 900 },
		locale: 'en-US',
		timezoneId: 'UTC'
	});
	try {
		const errors = [];
		page.on('pageerror', (error) => errors.push(error));
		await page.goto(origin);
		const steps = await page.evaluateHandle(
			(files) => window.prepare(...files),
			[sceneFile, contender]
		);
		const session = await page.context().newCDPSession(page);
		await session.send('Performance.enable', { timeDomain: 'threadTicks' });
		// A step gets a task of its own, as a click would, apart from the debugger's.
		const run = (steps, step) =>
			new Promise((resolve) => setTimeout(resolve)).then(async () => {
				await steps[step].run();
				await new Promise(requestAnimationFrame);
			});

		const times = {};
		for (const step of wanted) {
			const start = await busyTimeOnceQuiet(session);
			const end = steps.evaluate(run, step).then(() => busyTimeOnceQuiet(session));
			times[step] = (await Promise.race([end, sleep(LIMIT_MS, Infinity, { ref: false })])) - start;
			if (times[step] === Infinity) break;
			if (errors.length) throw errors[0];
			if (!(await steps.evaluate((steps, step) => steps[step].shows(), step))) {
				throw new Error(`${contender} did not show the result of "${step}" in ${sceneFile}.`);
			}
		}
		return times;
	} finally {
		await page.close();
	}
}
