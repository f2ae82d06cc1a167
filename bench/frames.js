import { busyTimeOnceQuiet } from './measure.js';

/** The scenes whose frames are timed, and the pixels by which each is scrolled in a frame. */
export const FRAME_SCENES = {
	'resources-200.js': { left: 60 },
	'timeline-2000.js': { top: 60 },
	'hotel-500.js': { top: 60 },
	'week-2000.js': undefined
};

const FRAMES = 60;
const CATEGORIES = ['devtools.timeline', 'disabled-by-default-devtools.timeline'];

/** The processor ms of each frame that painted, with all the main thread's tasks since the last frame. */
function frameTimes(events) {
	const { pid, tid } = events.find(({ name }) => name === 'FireAnimationFrame');
	const own = events.filter((event) => event.pid === pid && event.tid === tid);
	const marks = own.filter(({ name }) => /^(EvaluateScript|Commit|Paint)$/.test(name));
	const times = [];
	let spent = 0;
	for (const task of own.filter(({ name }) => name === 'RunTask').sort((a, b) => a.ts - b.ts)) {
		const holds = (wanted) =>
			marks.some(({ name, ts }) => name === wanted && ts >= task.ts && ts < task.ts + task.dur);
		// Playwright's own scripts are not counted.
		if (!holds('EvaluateScript')) spent += (task.tdur ?? 0) / 1000;
		if (!holds('Commit')) continue;
		// Frames that paint nothing are skipped, as they would lower the percentile.
		if (holds('Paint')) times.push(spent);
		spent = 0;
	}
	return times;
}

/**
 * Drags an event and scrolls, and gives the 95th percentile of the main thread's ms in a frame.
 * @returns {Promise<{ drag: number, scroll?: number }>}
 */
export async function measureFrames(browser, origin, sceneFile) {
	const page = await browser.newPage({
		viewport: { width: 1400, height: 900 },
		locale: 'en-US',
		timezoneId: 'UTC'
	});
	try {
		await page.goto(origin);
		await page.evaluate(async (file) => {
			(await window.prepare(file, 'daytide')).mount.run();
		}, sceneFile);
		const session = await page.context().newCDPSession(page);
		await session.send('Performance.enable', { timeDomain: 'threadTicks' });
		// Playwright's own evaluation would add its script to each frame.
		const read = async (expression) =>
			(
				await session.send('Runtime.evaluate', {
					expression,
					awaitPromise: true,
					returnByValue: true
				})
			).result.value;

		/** Traces `act` once a frame; `mark` must change as it goes. */
		async function percentile(act, mark) {
			const marks = new Set();
			await busyTimeOnceQuiet(session);
			await browser.startTracing(page, { categories: CATEGORIES });
			for (let frame = 1; frame <= FRAMES; frame++) {
				await act(frame);
				await read('new Promise((done) => requestAnimationFrame(() => setTimeout(done)))');
				marks.add(await read(mark));
			}
			const times = frameTimes(JSON.parse(await browser.stopTracing()).traceEvents);
			if (Math.min(marks.size, times.length) < FRAMES / 4)
				throw new Error(`Too little changed in ${sceneFile}.`);
			return times.sort((a, b) => a - b)[Math.ceil(times.length * 0.95) - 1];
		}

		const box = await page.locator('[data-event-id="0:0"]').boundingBox();
		const [x, y] = [box.x + box.width / 2, box.y + box.height / 2];
		await page.mouse.move(x, y);
		await page.mouse.down();
		const drag = await percentile(
			(frame) => page.mouse.move(x + frame * 10, y + frame * 5),
			`JSON.stringify(document.querySelector('[data-dragging]')?.getBoundingClientRect())`
		);
		await page.keyboard.press('Escape');
		await page.mouse.up();

		const by = JSON.stringify(FRAME_SCENES[sceneFile]);
		if (!by) return { drag };
		const scroll = await percentile(
			() => read(`document.querySelector('[data-scroller]').scrollBy(${by})`),
			`[...document.querySelectorAll('[data-part="resource"]')].at(-1).textContent`
		);
		return { drag, scroll };
	} finally {
		await page.close();
	}
}
