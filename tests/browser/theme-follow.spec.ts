import { inMay } from '../support/sample-events.js';
import { expect, test } from '../support/test.js';
import { token, watcherLoaded } from '../support/theme-reading.js';

const events = [inMay('a', 14, '09:00', '10:00')];
const DARK = '{ background: #123; color: #eee }';
const style = (css, attributes = '') => `<style id=host ${attributes}>${css}</style>`;

async function change(calendar, code) {
	await watcherLoaded(calendar);
	await calendar.page.evaluate(`{ ${code} }`);
	await calendar.settle();
}

for (const shadow of [false, true]) {
	test(`it follows the page by the next frames${shadow ? ', from a shadow root' : ''}`, async ({
		calendar,
		page
	}) => {
		const added = `'<style id=added>body ${DARK}</style>'`;
		for (const [head, darken, restore] of [
			[style(`.dark ${DARK}`), 'document.body.className = "dark"', 'document.body.className = ""'],
			[style(`[data-mode] ${DARK}`), 'wrapper.dataset.mode = 1', 'delete wrapper.dataset.mode'],
			['', 'wrapper.style.background = "#123"', 'wrapper.style.background = ""'],
			['', `document.head.insertAdjacentHTML('beforeend', ${added})`, 'added.remove()'],
			['', `document.body.insertAdjacentHTML('beforeend', '<div>' + ${added})`, 'added.remove()'],
			[style('a {}'), `host.firstChild.data = 'body ${DARK}'`, 'host.textContent = ""'],
			[style(`body ${DARK}`, 'media=print'), 'host.media = ""', 'host.media = "print"'],
			[
				style(`:root:has(.theme-controller:checked) ${DARK}`),
				`document.body.insertAdjacentHTML('beforeend', '<input id=box type=checkbox class=theme-controller>'); box.click()`,
				'box.click()'
			],
			[
				style(`:root:has(#night:checked) ${DARK}`),
				`document.body.insertAdjacentHTML('beforeend', '<input id=night type=checkbox>'); night.click()`,
				'night.click()'
			],
			[
				style(''),
				`document.body.onclick = () => host.sheet.insertRule('body ${DARK}'); document.body.click()`,
				'document.body.onclick = () => host.sheet.deleteRule(0); document.body.click()'
			]
		]) {
			await page.reload();
			await calendar.mount({ events }, { head, shadow });
			await change(calendar, darken);
			await calendar.settle();
			expect.soft(await token(calendar, '--dt-bg'), darken).toBe('#112233');
			await change(calendar, restore);
			expect.soft(await token(calendar, '--dt-bg'), restore).toBe('#ffffff');
		}
	});
}

test('it follows the system scheme, with a brand for each', async ({ calendar, page }) => {
	const head = style(':root { color-scheme: light dark; --primary: light-dark(teal, pink) }');
	await calendar.mount({ events }, { head });
	await page.emulateMedia({ colorScheme: 'dark' });
	await expect(calendar.part('calendar')).toHaveAttribute('data-scheme', 'dark');
	expect(await token(calendar, '--dt-accent')).toBe('#ffc0cb');
});

test('it follows a style sheet that loads late, and is then disabled', async ({
	calendar,
	page
}) => {
	await calendar.mount({ events });
	const request = new Promise((resolve) => page.route('**/late.css', resolve));
	await change(
		calendar,
		`document.head.insertAdjacentHTML('beforeend', '<link id=late rel=stylesheet href=late.css>')`
	);
	await (await request).fulfill({ contentType: 'text/css', body: `body ${DARK}` });
	await expect(calendar.part('calendar')).toHaveAttribute('data-scheme', 'dark');
	await change(calendar, 'late.disabled = true');
	expect(await token(calendar, '--dt-bg')).toBe('#ffffff');
});

test('it follows a swapped style sheet whose @import fails', async ({
	calendar,
	page,
	problems
}) => {
	problems.allow(/missing.css/);
	await page.route('**/light.css', (route) => route.fulfill({ contentType: 'text/css', body: '' }));
	await calendar.mount({ events }, { head: '<link id=sheet rel=stylesheet href=light.css>' });
	const request = new Promise((resolve) => page.route('**/dark.css', resolve));
	await change(calendar, 'sheet.href = "dark.css"');
	const body = `@import "missing.css"; body ${DARK}`;
	await (await request).fulfill({ contentType: 'text/css', body });
	await expect(calendar.part('calendar')).toHaveAttribute('data-scheme', 'dark');
});

for (const [name, css, property] of [
	['the background', `.late ${DARK}`, '--dt-bg'],
	['the brand', '.late { --primary: #112233 }', '--dt-accent'],
	['a rule for the calendar', '.late .dt-root { --dt-border: #112233 }', '--dt-border']
]) {
	test(`a change to ${name} while the watcher loads is not missed`, async ({ calendar, page }) => {
		const request = new Promise((resolve) => page.route(/watcher/, resolve));
		await calendar.mount({ events }, { head: style(css) });
		const held = await request;
		await page.evaluate('document.body.className = "late"');
		await calendar.settle();
		expect(await token(calendar, property)).not.toBe('#112233');
		await held.continue();
		await expect.poll(() => token(calendar, property)).toBe('#112233');
	});
}

test('a page that turns dark just after mounting has no light frame', async ({
	calendar,
	page
}) => {
	await calendar.open();
	const seen = await page.evaluate(async () => {
		const { mount, flushSync, daytide } = window.harness;
		mount(daytide.Calendar, { target: document.body });
		flushSync();
		document.body.style.background = '#123';
		await new Promise(requestAnimationFrame);
		await new Promise((done) => new ResizeObserver(done).observe(document.body));
		return getComputedStyle(document.querySelector('.dt-root')).backgroundColor;
	});
	expect(seen).toBe('rgb(17, 34, 51)');
});

test('the end of a transition wins, from its start', async ({ calendar, page }) => {
	const head = style(`body { background: #fff; transition: all 999s } .dark ${DARK}`);
	await calendar.mount({ events }, { head });
	await page.evaluate(() => document.getAnimations().forEach((one) => one.finish()));
	await change(calendar, 'document.body.className = "dark"');
	expect(await token(calendar, '--dt-bg')).toBe('#112233');
	await change(calendar, 'document.body.getAnimations().forEach((one) => one.finish())');
	await expect.poll(() => token(calendar, '--dt-text')).toBe('#eeeeee');
});

test('it follows rules for itself, and the variables of a theme and of an event', async ({
	calendar
}) => {
	const head = style(
		'body { --x: red; --y: red } .x { --x: #0000ff } .y { --y: #00f } .z .mine { --dt-border: #00f }'
	);
	await calendar.mount(
		{
			events: [{ ...events[0], color: 'var(--y)' }],
			theme: '--dt-accent: var(--x)',
			class: 'mine'
		},
		{ head }
	);
	await change(calendar, 'wrapper.classList.add("x")');
	expect(await token(calendar, '--dt-accent')).toBe('#0000ff');
	await change(calendar, 'wrapper.classList.add("y")');
	const edge = (event) => getComputedStyle(event).getPropertyValue('--_edge');
	expect(await calendar.event('a').evaluate(edge)).toBe('#0000ff');
	await change(calendar, 'wrapper.classList.add("z")');
	expect(await token(calendar, '--dt-border')).toBe('#00f');
});

test('it is dark from its first frame, also when mounted detached', async ({ calendar, page }) => {
	await calendar.open();
	const seen = await page.evaluate(async () => {
		const { mount, flushSync, daytide } = window.harness;
		document.body.innerHTML = '<div style="background:#123"></div>';
		const [card, detached] = [document.body.firstChild, document.createElement('div')];
		for (const target of [card, detached]) mount(daytide.Calendar, { target });
		flushSync();
		card.append(detached);
		// Resize observers are the last to run before a paint.
		await new Promise((done) => new ResizeObserver(done).observe(card));
		return [...card.querySelectorAll('.dt-root')].map(
			(root) => getComputedStyle(root).backgroundColor
		);
	});
	expect(seen).toEqual(['rgb(17, 34, 51)', 'rgb(17, 34, 51)']);
});

test('churn causes no probe, and an equal probe writes no style and nothing outside', async ({
	calendar,
	page
}) => {
	await calendar.mount({ events });
	await change(
		calendar,
		`window.records = [];
		new MutationObserver((list) => records.push(...list)).observe(document, { subtree: true, childList: true, attributes: true });
		window.root = wrapper.firstElementChild;
		document.body.append(document.createElement('p'));
		document.querySelector('body > p').className = 'dark';
		document.body.style.setProperty('--scroll', '12px');
		document.title = 'News'`
	);
	await calendar.set({ events: [] });
	await calendar.settle();
	// A probe shows as the copy that it puts into the root.
	const probes =
		'records.filter(({ addedNodes }) => addedNodes[0]?.querySelector?.(".dt-root")).length';
	expect(await page.evaluate(probes)).toBe(0);

	await change(calendar, 'records.length = 0; document.body.className = "scrolled"');
	expect(await page.evaluate(probes)).toBe(1);
	const written =
		'records.filter(({ target, attributeName }) => target.isConnected && (attributeName || target !== root))';
	expect(await page.evaluate(`${written}.map((record) => record.attributeName)`)).toEqual([
		'class'
	]);
});

test('calendars share one observer, which goes with the last', async ({ calendar, page }) => {
	await calendar.mount({ events });
	await watcherLoaded(calendar);
	await calendar.unmount();
	const counts = await page.evaluate(async () => {
		const { mount, unmount, flushSync, daytide } = window.harness;
		const live = new Set();
		window.MutationObserver = class extends MutationObserver {
			observe(...args) {
				// Only the theme observes the page's head.
				if (args[0] === document.head) live.add(this);
				super.observe(...args);
			}
			disconnect() {
				live.delete(this);
				super.disconnect();
			}
		};
		const calendars = [1, 2, 3].map(() => mount(daytide.Calendar, { target: document.body }));
		flushSync();
		// Watching starts after the first paint.
		while (!live.size) await new Promise(requestAnimationFrame);
		await new Promise(requestAnimationFrame);
		const counts = [live.size];
		for (const one of calendars) counts.push(await unmount(one).then(() => live.size));
		return counts;
	});
	expect(counts).toEqual([1, 1, 1, 0]);
});

test("reading a dark canvas adds nothing to the page's own elements", async ({
	calendar,
	page
}) => {
	await calendar.mount({ events }, { head: style(':root { color-scheme: dark }') });
	await change(
		calendar,
		`window.heard = 0;
		new MutationObserver(() => heard++).observe(wrapper, { childList: true });
		wrapper.style.color = '#fed'`
	);
	await expect(calendar.part('calendar')).toHaveCSS('color', 'rgb(255, 238, 221)');
	expect(await page.evaluate('heard')).toBe(0);
});

test('a system colour in a token goes by the scheme of the calendar', async ({ calendar }) => {
	await calendar.mount({ events, theme: '--dt-bg: #111; --dt-text: CanvasText' });
	await expect(calendar.part('calendar')).toHaveCSS('color', 'rgb(255, 255, 255)');
});
