import { may, mountPlanner, ON } from '../support/editing.js';
import { expect, test } from '../support/test.js';

const component = 'DatePicker';

test('a popover follows its field, and closes once that is out of sight', async ({
	calendar,
	page
}) => {
	await calendar.mount({}, { component });
	await page.addStyleTag({ content: 'body { padding-block: 100px 3000px }' });
	await calendar.part('open').click();
	const popover = page.getByRole('dialog');
	const { y } = await popover.boundingBox();
	await page.evaluate(() => scrollTo(0, 50));
	await expect.poll(async () => (await popover.boundingBox()).y).toBe(y - 50);
	await page.evaluate(() => scrollTo(0, 600));
	await expect(popover).toBeHidden();
	await expect(calendar.part('open')).toBeFocused();
	expect(await page.evaluate(() => scrollY)).toBe(600);
});

test('a popover follows a scroll inside a shadow root', async ({ calendar, page }) => {
	const events = [may('late', '13T22:00', '13T23:00')];
	await mountPlanner(
		calendar,
		{ events, visibleHours: [0, 20], hourHeight: 60, height: 600 },
		{ shadow: true }
	);
	const scroller = page.locator('[data-scroller]');
	await scroller.evaluate((one) => (one.scrollTop = one.scrollHeight));
	await calendar.part('more').click();
	const { y } = await page.getByRole('dialog').boundingBox();
	await scroller.evaluate((one) => (one.scrollTop -= 10));
	await expect.poll(async () => (await page.getByRole('dialog').boundingBox()).y).toBe(y + 10);
});

test('a popover follows a scroller that its field is slotted into', async ({ calendar, page }) => {
	await calendar.mount({}, { component });
	await page.evaluate(() => {
		const shell = document.body.appendChild(document.createElement('div'));
		shell.attachShadow({ mode: 'open' }).innerHTML =
			'<main style="height: 400px; overflow: auto"><slot style="display: block; padding-block: 100px 900px"></slot></main>';
		shell.append(document.querySelector('#wrapper'));
	});
	await calendar.part('open').click();
	const { y } = await page.getByRole('dialog').boundingBox();
	await page.locator('main:has(slot)').evaluate((main) => (main.scrollTop = 50));
	await expect.poll(async () => (await page.getByRole('dialog').boundingBox()).y).toBe(y - 50);
});

test('in an iframe, a popover stays while the page scrolls to its end', async ({
	calendar,
	page
}) => {
	await page.setViewportSize({ width: 844, height: 200 });
	await calendar.open();
	await page.setContent(`<iframe src="${calendar.origin}" width="800" height="900"></iframe>`);
	const frame = page.frames()[1];
	await frame.evaluate((component) => window.harness.show({}, { component }), component);
	await frame.locator('[data-part="open"]').click();
	await page.evaluate(() => scrollTo(0, 200));
	await expect(frame.locator('[data-part="field"]')).not.toBeInViewport();
	await calendar.settle();
	await expect(frame.getByRole('dialog')).toBeVisible();
});

test('a popover that a modal dialog hides unannounced opens on the next click', async ({
	calendar,
	page
}) => {
	const events = [may('late', '13T22:00', '13T23:00')];
	await mountPlanner(calendar, { events, visibleHours: [0, 20], ...ON });
	// As in WebKit.
	await page.evaluate(() => addEventListener('toggle', (toggle) => toggle.stopPropagation(), true));
	await calendar.part('more').click();
	await calendar.event('late').click();
	await expect(calendar.part('editor')).toBeVisible();
	await page.keyboard.press('Escape');
	await expect(calendar.part('more')).toHaveAttribute('aria-expanded', 'false');
	await calendar.part('more').click();
	await expect(calendar.event('late')).toBeVisible();
});
