import { inMay } from '../support/sample-events.js';
import { expect, test } from '../support/test.js';

const events = [inMay('Yoga', 13, '10:00', '11:00'), inMay('Barre', 20, '10:00', '11:00')];

test('text that a page translator has replaced still follows the calendar', async ({
	calendar,
	page
}) => {
	const translate = () =>
		calendar.part('calendar').evaluate((root) => {
			const walker = document.createTreeWalker(root, NodeFilter.SHOW_TEXT);
			const nodes = [];
			while (walker.nextNode()) nodes.push(walker.currentNode);
			for (const [index, node] of nodes.entries()) {
				if (!node.data.trim() || node.parentElement.closest('font')) continue;
				const font = document.createElement('font');
				font.append(node.data);
				// Translators do it in both ways.
				if (index % 2) node.replaceWith(font);
				else {
					node.before(font);
					node.remove();
				}
			}
		});
	const shown = () => page.locator('.dt-toolbar, .dt-view').allTextContents();
	for (const view of ['week-planner', 'week-agenda', 'month']) {
		await calendar.mount({ events, view });
		await expect(calendar.event('Yoga')).toBeVisible();
		const first = await shown();
		await calendar.part('next').click();
		const second = await shown();
		await translate();
		expect(await shown()).toEqual(second);
		await calendar.part('prev').click();
		await expect.poll(shown).toEqual(first);
		await translate();
		await calendar.part('next').click();
		await expect.poll(shown).toEqual(second);
	}
});

test('a height of 100% fills the 1fr row of a grid, and is the content where there is no height', async ({
	calendar
}) => {
	const height = async () => (await calendar.part('calendar').boundingBox()).height;
	const bodyStyle = 'display: grid; grid-template-rows: 80px 1fr; height: 700px';
	await calendar.mount({ events, height: '100%' }, { bodyStyle, wrapperStyle: 'grid-row: 2' });
	await expect(calendar.event('Yoga')).toBeInViewport();
	expect(await height()).toBe(620);
	await calendar.mount({ events, height: '100%' });
	await expect.poll(height).toBeGreaterThan(1300);
});

test("text and the room for it follow the page's root font size", async ({ calendar, page }) => {
	await calendar.mount({ events });
	const { height } = await calendar.event('Yoga').boundingBox();
	await page.evaluate(() => (document.documentElement.style.fontSize = '24px'));
	await expect(calendar.event('Yoga')).toHaveCSS('font-size', '18px');
	await expect
		.poll(async () => (await calendar.event('Yoga').boundingBox()).height)
		.toBeGreaterThan(height * 1.45);
	await page.evaluate(() => (document.documentElement.style.fontSize = '62.5%'));
	await expect(calendar.event('Yoga')).toHaveCSS('font-size', '12px');
});

test("mounted into an iframe's document, it takes that window's size, keys and focus", async ({
	calendar,
	page
}) => {
	await calendar.open();
	await page.evaluate(async (events) => {
		const frame = Object.assign(document.createElement('iframe'), { width: 700, height: 700 });
		const sheets = [...document.querySelectorAll('link[rel=stylesheet]')];
		frame.srcdoc = `<!doctype html>${sheets.map((link) => link.outerHTML).join('')}<body>`;
		await new Promise((onload) => document.body.append(Object.assign(frame, { onload })));
		const { mount, daytide } = window.harness;
		const props = { events, now: () => new Date('2026-05-13T08:00Z') };
		mount(daytide.Calendar, { target: frame.contentDocument.body, props });
	}, events);
	const frame = page.frameLocator('iframe');
	await expect(frame.locator('[data-part="calendar"]')).toHaveAttribute('data-mobile');
	const yoga = frame.locator('[data-event-id="Yoga"]');
	await yoga.press('Delete');
	await expect(frame.locator('[data-part="toast"]')).toBeVisible();
	await expect(yoga).toHaveCount(0);
	await page.keyboard.press('Control+z');
	await expect(yoga).toBeVisible();

	const title = frame.locator('[data-part="title"]');
	await title.click();
	await expect(frame.getByRole('dialog')).toBeInViewport({ ratio: 1 });
	await page.keyboard.press('Escape');
	await expect(title).toBeFocused();
});
