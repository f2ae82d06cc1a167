import { may } from '../support/editing.js';
import { expect, test } from '../support/test.js';

test('under CSS zoom the editor and a popover open inside the window', async ({
	calendar,
	page
}) => {
	await page.setViewportSize({ width: 1100, height: 760 });
	await calendar.open();
	await page.evaluate(() => (document.documentElement.style.zoom = '1.25'));
	const crowd = [...'bcdefg'].map((id) => may(id, '30T09:00', '30T10:00'));
	await calendar.mount({ events: [may('a', '14T11:00', '14T12:00'), ...crowd], height: 580 });
	await calendar.event('a').click();
	await expect(calendar.part('editor')).toBeInViewport({ ratio: 1 });
	await page.keyboard.press('Escape');
	await calendar.set({ view: 'month' });
	await calendar.part('more').click();
	await expect(page.getByRole('dialog')).toBeInViewport({ ratio: 1 });
});

test('Enter in the search field submits no form around the calendar', async ({
	calendar,
	page
}) => {
	await calendar.mount({ events: [], showSearch: true });
	await page.evaluate(() => {
		const form = document.body.appendChild(document.createElement('form'));
		form.append(document.querySelector('#wrapper'), document.createElement('button'));
		form.onsubmit = window.harness.log('submit', () => false);
	});
	await page.getByRole('searchbox').press('Enter');
	expect(await calendar.calls('submit')).toEqual([]);
	await page.locator('form > button').click();
	expect(await calendar.calls('submit')).toHaveLength(1);
});

test('on a phone a week number is not broken between its digits', async ({ calendar, page }) => {
	await calendar.mount({
		events: [],
		view: 'month',
		mobile: true,
		showWeekNumbers: true,
		labels: { weekNumber: 'Woche{0}' }
	});
	const lines = await page.getByText('Woche18').evaluate((cell) => {
		const range = new Range();
		range.selectNodeContents(cell);
		return range.getClientRects().length;
	});
	expect(lines).toBe(1);
});

const one = [may('a', '13T10:00', '13T12:00')];
const setHidden = (page, hidden) =>
	page.evaluate(
		(hidden) => (document.querySelector('#wrapper').style.display = hidden ? 'none' : ''),
		hidden
	);

test('a hidden calendar frees the page of its editor, and brings it back as typed', async ({
	calendar,
	page
}) => {
	await calendar.mount({ events: one });
	await calendar.event('a').click();
	await page.getByLabel('Title').fill('Typed');
	await setHidden(page, true);
	await expect(page.locator(':modal')).toHaveCount(0);
	await setHidden(page, false);
	await expect(page.locator(':modal').getByLabel('Title')).toHaveValue('Typed');
});

test('Ctrl+Z on the page undoes only in a calendar that shows', async ({ calendar, page }) => {
	await calendar.mount({ events: one });
	await calendar.event('a').press('Delete');
	await setHidden(page, true);
	await page.evaluate(() => document.activeElement.blur());
	await page.keyboard.press('Control+z');
	await setHidden(page, false);
	await expect(calendar.event('a')).toHaveCount(0);
	await page.keyboard.press('Control+z');
	await expect(calendar.event('a')).toBeVisible();
});

test('an Escape that is spent inside does not reach a dialog around the calendar', async ({
	calendar,
	page
}) => {
	await calendar.mount({ events: one, showSearch: true });
	await page.evaluate(() => {
		const log = window.harness.log('escape');
		document.querySelector('[data-part=calendar]').parentElement.onkeydown = ({ key }) =>
			void (key === 'Escape' && log());
	});
	await calendar.event('a').click();
	await page.getByLabel('Title').press('Escape');
	await expect(calendar.part('editor')).toHaveCount(0);
	await page.getByRole('searchbox').fill('a');
	await page.keyboard.press('Escape');
	expect(await calendar.calls('escape')).toHaveLength(0);
	await page.keyboard.press('Escape');
	expect(await calendar.calls('escape')).toHaveLength(1);
});

test('an open editor does not save into the event of another adapter', async ({
	calendar,
	page
}) => {
	const use = (title) =>
		page.evaluate(
			(event) => {
				const { props, daytide } = window.harness;
				props.adapter = daytide.createMemoryAdapter([event]);
			},
			{ ...one[0], title }
		);
	await calendar.mount({});
	await use('First');
	await calendar.event('a').click();
	await page.getByLabel('Title').fill('Typed');
	await use('Second');
	await page.keyboard.press('Enter');
	await expect(calendar.part('editor').getByRole('alert')).toBeVisible();
	await expect(calendar.event('a')).toContainText('Second');
	await use('First');
	await page.getByLabel('Title').press('Enter');
	await expect(calendar.event('a')).toContainText('Typed');
});

test('the focus stays when the calendar is locked under its editor', async ({ calendar, page }) => {
	await calendar.mount({ events: one });
	await calendar.event('a').click();
	await expect(page.getByLabel('Title')).toBeFocused();
	await calendar.set({ readOnly: true });
	await expect(page.locator('dialog:focus-within')).toHaveCount(1);
});

test('in an iframe whose styles come late, it opens on its events and is dragged', async ({
	calendar,
	page
}) => {
	await calendar.open();
	await page.evaluate(async (events) => {
		const frame = document.createElement('iframe');
		frame.style = 'width:1000px;height:650px';
		document.body.prepend(frame);
		const { mount, daytide, log } = window.harness;
		const { head, body } = frame.contentDocument;
		mount(daytide.Calendar, {
			target: body,
			props: { events, initialDate: '2026-05-13', oneventmove: log('oneventmove') }
		});
		await new Promise(requestAnimationFrame);
		for (const sheet of document.querySelectorAll('link[rel=stylesheet],style'))
			head.append(sheet.cloneNode(true));
	}, one);
	const event = page.frameLocator('iframe').locator('[data-event-id="a"]');
	await expect(event).toBeInViewport({ ratio: 1 });
	const { x, y } = await event.boundingBox();
	await calendar.drag({ x: x + 30, y: y + 50 }, { x: x + 200, y: y + 50 });
	await expect.poll(() => calendar.calls('oneventmove')).toHaveLength(1);
});

test('a closed <details> frees the page of the editor in it', async ({ calendar, page }) => {
	await calendar.mount({ events: one });
	await page.evaluate(() => {
		const details = document.body.appendChild(document.createElement('details'));
		details.append(document.querySelector('#wrapper'));
		details.open = true;
	});
	await calendar.event('a').click();
	await expect(page.locator(':modal')).toHaveCount(1);
	for (const open of [false, true]) {
		await page.locator('details').evaluate((details, open) => (details.open = open), open);
		await expect(page.locator(':modal')).toHaveCount(+open);
	}
});
