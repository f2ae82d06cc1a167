import { changes, may, mountPlanner } from '../support/editing.js';
import { focused, press, said } from '../support/keys.js';
import { expect, test } from '../support/test.js';

const events = [
	may('a', '13T11:00', '13T12:00'),
	may('b', '14T09:00', '14T10:00'),
	may('trip', '12', '14')
];

async function tabIn(page) {
	await page.locator('[data-part=toolbar] button').last().focus();
	await press(page, 'Tab');
}

test('the grid is one tab stop, in which arrows reach slots, days and events', async ({
	calendar,
	page
}) => {
	await mountPlanner(calendar, { events });
	await page.evaluate(() =>
		document.body.append(Object.assign(document.createElement('button'), { textContent: 'After' }))
	);
	await tabIn(page);
	for (const [keys, name] of [
		['Shift', /^Wednesday, May 13, 10:30 AM$/],
		['ArrowDown ArrowDown ArrowDown', /^a, 11 AM, Wednesday, May 13, 11:00 AM – 12:00 PM, 1 hour$/],
		['ArrowDown', /^Wednesday, May 13, 11:15 AM$/],
		['ArrowUp', /^a,/],
		['Tab', /^After$/],
		['Shift+Tab', /^a,/],
		['Control+ArrowDown', /^b,/],
		['ArrowLeft Home', /^Wednesday, May 13, 12:00 AM$/],
		['ArrowUp', /^trip,/],
		['ArrowUp', /^Wednesday, May 13, All day$/],
		['End PageDown', /^Wednesday, May 20, 11:45 PM$/],
		['ArrowLeft ArrowLeft ArrowLeft', /^Sunday, May 17, 11:45 PM$/]
	]) {
		await press(page, keys);
		await expect(focused(page)).toHaveAccessibleName(name);
	}
	await expect(focused(page)).toHaveCSS('outline-style', 'solid');
	await expect(said(page)).toHaveText('May 11 – 17, 2026');
	await press(page, 'Shift+Tab');
	await expect(calendar.part('toolbar').locator(':focus')).toHaveCount(1);
});

test('an event is created, opened, moved, resized and deleted by keyboard alone', async ({
	calendar,
	page
}) => {
	await mountPlanner(calendar);
	await tabIn(page);
	await press(page, 'Shift+ArrowDown Escape Shift+ArrowDown Shift+ArrowDown Enter');
	await expect(said(page)).toContainText(
		'Created New event, Wednesday, May 13, 10:30 AM – 12:00 PM'
	);
	await press(page, 'ArrowDown Space Alt+ArrowDown Alt+ArrowRight Alt+Shift+ArrowUp');
	await expect(focused(page)).toHaveAccessibleName(
		/^New event, .*Thursday, May 14, 10:45 AM – 12:00 PM/
	);
	await expect(said(page)).toContainText('Changed New event');
	await press(page, 'Delete');
	await expect(said(page)).toHaveText('Deleted New event');
	await expect(focused(page)).toHaveAccessibleName('Thursday, May 14, 10:45 AM');
	expect(await calendar.calls('oneventclick')).toHaveLength(1);
	expect(await changes(calendar)).toEqual([
		'create 13T10:30 13T12:00',
		'move 13T10:45 13T12:15',
		'move 14T10:45 14T12:15',
		'resize 14T10:45 14T12:00',
		'delete 14T10:45 14T12:00'
	]);
});

test('the focus follows an event to the next week, into the strip, and through a reload', async ({
	calendar,
	page,
	restServer
}) => {
	restServer.seed([may('a', '17T08:00', '17T09:00')]);
	await calendar.mount((daytide) => ({
		adapter: daytide.createRestAdapter({ baseUrl: '/api' }),
		visibleHours: [8, 18]
	}));
	await calendar.event('a').focus();
	await press(page, 'Alt+ArrowRight');
	await expect(focused(page)).toHaveAccessibleName(/^a, .*Monday, May 18, 8:00 AM/);
	await press(page, 'Alt+ArrowUp');
	await expect(said(page)).toHaveText('Moved a, Monday, May 18, All day');
	await expect(focused(page)).toHaveAccessibleName('a, Monday, May 18, All day');

	restServer.seed([may('other', '18', '19'), may('a', '20T10:00', '20T11:00')]);
	await page.evaluate(() => window.harness.instance.engine.events.refresh());
	await expect(focused(page)).toHaveAccessibleName(/^a, .*Wednesday, May 20/);
});

test('a move onto closed time is refused aloud, unless Alt is held until it has passed', async ({
	calendar,
	page
}) => {
	await mountPlanner(calendar, { events, disabledDates: ['2026-05-14'] });
	await calendar.event('a').focus();
	await press(page, 'Alt+ArrowRight');
	await expect(said(page)).toHaveText('Not available');
	await page.keyboard.down('Alt');
	await press(page, 'ArrowRight Escape ArrowRight ArrowRight');
	await page.keyboard.up('Alt');
	await expect.poll(() => changes(calendar)).toEqual(['move 15T11:00 15T12:00']);
});

test('Left and Right follow the page in a right-to-left calendar, and nothing edits a read-only one', async ({
	calendar,
	page
}) => {
	await mountPlanner(calendar, { events, dir: 'rtl' });
	await calendar.event('a').focus();
	await press(page, 'Alt+ArrowLeft');
	await calendar.set({ readOnly: true });
	await press(page, 'Alt+ArrowLeft Delete ArrowLeft Shift+ArrowDown Enter');
	await expect(focused(page)).toHaveAccessibleName('Friday, May 15, 11:00 AM');
	expect(await changes(calendar)).toEqual(['move 14T11:00 14T12:00']);
});

test('an agenda is one tab stop too, and a deletion hands the focus on', async ({
	calendar,
	page
}) => {
	await mountPlanner(calendar, { events, view: 'week-agenda' });
	await tabIn(page);
	await expect(focused(page)).toHaveText('1 event');
	await press(page, 'ArrowDown ArrowDown');
	await expect(focused(page)).toHaveAccessibleName(/^a,/);
	await press(page, 'Delete');
	await expect(focused(page)).toHaveAccessibleName(/^b,/);
	await expect(page.locator('.dt-surface [tabindex="0"]')).toHaveCount(1);
	await press(page, 'PageDown PageUp');
	await expect(calendar.part('title')).toHaveText('May 11 – 17, 2026');
});

test('in a phone’s week, Alt and the arrows move an event from day to day', async ({
	calendar,
	page
}) => {
	await mountPlanner(calendar, { events, mobile: true });
	await calendar.event('a').press('Alt+ArrowDown');
	await press(page, 'Alt+ArrowDown');
	await expect
		.poll(() => changes(calendar))
		.toEqual(['move 14T11:00 14T12:00', 'move 15T11:00 15T12:00']);
});

test('a held key stops under the all-day strip', async ({ calendar, page }) => {
	const events = [may('a', '13T08:30', '13T11:00')];
	await mountPlanner(calendar, { events, visibleHours: [8, 18] });
	await calendar.event('a').focus();
	await page.keyboard.down('Alt');
	for (let press = 0; press < 5; press++) await page.keyboard.down('ArrowUp');
	await page.keyboard.up('Alt');
	await expect.poll(async () => (await changes(calendar)).at(-1)).toBe('move 13T08:00 13T10:30');
});

test('Escape says that a carried copy or a draft is given up', async ({ calendar, page }) => {
	await mountPlanner(calendar, { events: [may('talk', '13T10:00', '13T12:00')] });
	await calendar.event('talk').focus();
	for (const key of ['Control+c', 'Shift+ArrowDown']) {
		await page.keyboard.press(key);
		await expect(page.locator('[data-dragging]')).toHaveCount(1);
		await expect(said(page)).not.toContainText('Cancelled');
		await page.keyboard.press('Escape');
		await expect(page.locator('[data-dragging]')).toHaveCount(0);
		await expect(said(page)).toContainText('Cancelled');
	}
	expect(await changes(calendar)).toEqual([]);
});
