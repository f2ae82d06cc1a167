import { runInNewContext } from 'node:vm';
import { expect } from '../support/test.js';
import { DAY, listed, tag, test, YOGA } from './widget-test.js';

test('properties set before the script loads count, and it may load twice', async ({
	site,
	page,
	calendar
}) => {
	const early = `const [one, two] = document.querySelectorAll('day-calendar');
		one.events = [${JSON.stringify(YOGA)}];
		one.mondaystart = false;
		two.adapter = { fetchEvents: async () => [${JSON.stringify({ ...YOGA, id: 'b' })}] };`;
	await page.route('**/early.js', (route) =>
		route.fulfill({ contentType: 'text/javascript', body: early })
	);
	await site.open(
		`${tag('events="[]"')}${tag()}<script src="/early.js"></script><script src="/widget.js"></script>`
	);
	const widgets = page.locator('day-calendar');
	await expect(calendar.event('a')).toHaveCount(1);
	await expect(calendar.event('b')).toHaveCount(1);
	await expect(widgets.first()).toHaveJSProperty('mondayStart', false);
	const sharesSheets = await widgets.evaluateAll(
		([one, two]) => one.shadowRoot.adoptedStyleSheets[0] === two.shadowRoot.adoptedStyleSheets[0]
	);
	expect(sharesSheets).toBe(true);

	await widgets.first().evaluate((element, start) => {
		const { events } = element;
		events.push({ id: 'c', title: 'Later', start });
		element.events = events;
	}, `${DAY}T12:00`);
	await expect(calendar.event('c')).toHaveCount(1);
});

test('keeps its place when moved, and is freed when removed', async ({ site, page, calendar }) => {
	await site.open(`${tag(listed)}<section></section>`, {
		css: 'section { display: flex; background: #000; color: #fff }'
	});
	await calendar.part('next').click();
	await page.evaluate(async () => {
		const widget = document.querySelector('day-calendar');
		widget.remove();
		await new Promise(requestAnimationFrame);
		document.body.append(widget);
		document.querySelector('section').append(widget);
	});
	await expect(calendar.part('calendar')).toHaveAttribute('data-scheme', 'dark');
	await expect(calendar.part('calendar')).toHaveCSS('width', '1264px');
	await expect(calendar.day('2026-03-11')).toBeVisible();
	await calendar.part('prev').click();
	await expect(calendar.event('a')).toBeVisible();

	const left = await page.evaluateHandle(async () => {
		const references = [];
		for (let count = 0; count < 5; count++) {
			const widget = document.querySelector('day-calendar').cloneNode();
			document.body.append(widget);
			await new Promise(requestAnimationFrame);
			widget.remove();
			references.push(new WeakRef(widget));
		}
		return references;
	});
	await calendar.part('next').click();
	await expect
		.poll(async () => {
			await page.requestGC();
			return left.evaluate((all) => all.filter((one) => one.deref()).length);
		})
		.toBe(0);
});

test('does nothing on a server', ({ script }) => {
	const globals = {};
	runInNewContext(script, globals);
	expect(globals).toEqual({});
});

for (const refused of [false, true]) {
	test(`shows a save that is ${refused ? 'refused' : 'stored'} after it was moved`, async ({
		site,
		page,
		calendar
	}) => {
		await site.open(tag('editable'));
		const widget = page.locator('day-calendar');
		await widget.evaluate((element, event) => {
			element.adapter = {
				fetchEvents: async () => [event],
				async updateEvent(_, patch) {
					if (await new Promise((end) => (element.endSave = end))) throw new Error('No room');
					return (event = { ...event, ...patch });
				}
			};
		}, YOGA);
		await calendar.event('a').press('Alt+ArrowDown');
		await page.waitForFunction(() => document.querySelector('day-calendar').endSave);
		await widget.evaluate((element) => document.body.append(element));
		await calendar.settle();
		await widget.evaluate((element, refused) => element.endSave(refused), refused);
		await expect(calendar.event('a')).toHaveAccessibleName(refused ? /10:00.AM – / : /10:15.AM – /);
		await expect(calendar.part('error')).toHaveCount(+refused);
	});
}

for (const [what, keys, time] of [
	['a change', ['Alt+ArrowDown'], /10:15.AM – /],
	['an undo', ['Alt+ArrowDown', 'Control+z'], /10:00.AM – /]
]) {
	test(`keeps ${what} whose listener removes it, and ends once that is saved`, async ({
		site,
		page,
		calendar
	}) => {
		await site.open(tag(`${listed} editable`));
		const widget = await page.locator('day-calendar').elementHandle();
		await widget.evaluate(
			(element, left) => element.addEventListener('eventchange', () => --left || element.remove()),
			keys.length
		);
		for (const key of keys) await calendar.event('a').press(key);
		await page.waitForFunction((element) => !element.shadowRoot.childElementCount, widget);
		await widget.evaluate((element) => document.body.append(element));
		await expect(calendar.event('a')).toHaveAccessibleName(time);
	});
}
