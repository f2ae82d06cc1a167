import { inMay } from '../support/sample-events.js';
import { expect, test } from '../support/test.js';

const events = [inMay('a', 13, '10:00', '13:00'), inMay('b', 14, '10:00', '11:00')];

for (const view of ['week-planner', 'week-agenda']) {
	test(`${view} shows changes in a $state array and leaves other events alone`, async ({
		calendar,
		page
	}) => {
		await calendar.mount({ events, view });
		// A list's first row becomes its tab stop once the gestures have loaded.
		await page.locator('.dt-surface [tabindex="0"]').waitFor({ state: 'attached' });
		const touched = await calendar.part('event').evaluateAll((nodes) => {
			window.touched = [];
			const observer = new MutationObserver((records) => window.touched.push(...records));
			for (const node of nodes)
				observer.observe(node, {
					subtree: true,
					childList: true,
					attributes: true,
					characterData: true
				});
			return nodes.length;
		});
		expect(touched).toBe(2);
		const nodes = await calendar.part('event').elementHandles();
		await page.evaluate(
			(event) => window.harness.props.events.push(event),
			inMay('c', 14, '12:00', '13:00')
		);
		await expect(calendar.event('c')).toBeVisible();
		await page.evaluate(() => (window.harness.props.events[2].title = 'Renamed'));
		await expect(calendar.event('c')).toContainText('Renamed');
		expect(await page.evaluate(() => window.touched.length)).toBe(0);
		for (const node of nodes) expect(await node.evaluate((node) => node.isConnected)).toBe(true);
	});
}

/** Runs in the page: keeps the timers, observers and listeners on lasting targets that are alive. */
function trackResources() {
	const alive = new Map<unknown, string>();
	const spy = (owner, name, after) => {
		const real = owner[name];
		owner[name] = function (...args) {
			const result = real.apply(this, args);
			after(this, args, result);
			return result;
		};
	};
	const realTimeout = window.setTimeout;
	window.setTimeout = (run, delay) => {
		const id = realTimeout(() => (alive.delete(id), run()), delay);
		alive.set(id, `timeout ${delay}`);
		return id;
	};
	spy(window, 'setInterval', (_, __, id) => alive.set(id, 'interval'));
	for (const name of ['clearTimeout', 'clearInterval'])
		spy(window, name, (_, [id]) => alive.delete(id));
	for (const { prototype, name } of [ResizeObserver, MutationObserver, IntersectionObserver]) {
		spy(prototype, 'observe', (observer) => alive.set(observer, name));
		spy(prototype, 'disconnect', (observer) => alive.delete(observer));
	}
	let listeners = [];
	spy(EventTarget.prototype, 'addEventListener', (target, [type, run, options]) =>
		listeners.push({ target: target ?? window, type, run, signal: options?.signal })
	);
	spy(EventTarget.prototype, 'removeEventListener', (target, [type, run]) => {
		listeners = listeners.filter(
			(one) => one.target !== (target ?? window) || one.type !== type || one.run !== run
		);
	});
	return () => [
		...alive.values(),
		...listeners
			.filter(({ target, signal }) => !signal?.aborted && target.isConnected !== false)
			.map(({ type }) => type)
	];
}

test('fifty mounts leave no listener, timer or observer', async ({ calendar, page }) => {
	await calendar.mount({ events });
	await calendar.unmount();
	const alive = await page.evaluateHandle(trackResources);
	const whileMounted = await alive.evaluate(async (alive, events) => {
		const { harness } = window;
		const seen = new Set();
		for (let turn = 0; turn < 50; turn++) {
			const source =
				turn % 2 ? { events } : { adapter: harness.daytide.createMemoryAdapter(events) };
			await harness.show(
				{
					...source,
					now: undefined,
					initialDate: '2026-05-13',
					view: harness.daytide.defaultViews[turn % 4].id
				},
				{}
			);
			await harness.tick();
			for (const name of alive()) seen.add(name);
		}
		await harness.remove();
		return [...seen].join();
	}, events);
	for (const kind of ['ResizeObserver', 'timeout', 'visibilitychange'])
		expect(whileMounted).toContain(kind);
	await expect.poll(() => alive.evaluate((alive) => alive()), { timeout: 3000 }).toEqual([]);
});

test('a callback that replaces spread props refuses no step', async ({ calendar, page }) => {
	await calendar.mount({}, { component: 'SpreadCalendar' });
	await calendar.part('next').click({ clickCount: 3 });
	await page.getByRole('button', { name: 'Month', exact: true }).click();
	await expect(calendar.part('title')).toHaveText('June 2026');
});
