import type { Page } from '@playwright/test';
import { expect } from '../support/test.js';
import { dayIn, openDesk } from './centre.js';
import { test } from './demo-test.js';

const historyOf = (page: Page) => page.getByRole('region', { name: 'History' });
const linesOf = (page: Page) => historyOf(page).locator('ol').getByRole('listitem');
const undo = (page: Page) => historyOf(page).getByRole('button', { name: 'Undo last change' });
const booking = (page: Page, title: string) =>
	page.locator('[data-part=event]').filter({ hasText: title });

async function retitle(page: Page, from: string, to: string) {
	await booking(page, from).click();
	await page.getByRole('textbox', { name: 'Title' }).fill(to);
}
const save = (page: Page) => page.getByRole('textbox', { name: 'Title' }).press('Enter');

test('each change is listed, and can be undone after a reload', async ({ calendar, page }) => {
	await openDesk(page);
	await retitle(page, 'Junior squad', 'Senior squad');
	await save(page);
	await expect(linesOf(page)).toHaveText([/Renamed to “Senior squad”\s+Front desk/, /Sample data/]);

	const { x, y, width, height } = (await booking(page, 'Senior squad').boundingBox())!;
	await calendar.drag(booking(page, 'Senior squad'), { x: x + width / 2, y: y + height * 2.5 });
	await expect(linesOf(page).first()).toContainText(/Moved to .* 14:00–16:00/);
	await historyOf(page).getByRole('button', { name: 'Confirm' }).click();
	await expect(linesOf(page).first()).toContainText('Confirmed');

	await page.reload();
	for (const said of [/Undo: Not confirmed/, /Undo: Moved to .* 10:00–12:00/, /Undo: Renamed/]) {
		await undo(page).click();
		await expect(linesOf(page).first()).toContainText(said);
	}
	await expect(booking(page, 'Junior squad')).toHaveCount(1);
	await expect(historyOf(page).getByRole('deletion')).toHaveCount(3);
});

test('a cancellation can be undone, unless the court has been taken since', async ({
	page,
	problems
}) => {
	problems.allow(/status of 422/);
	await openDesk(page);
	await booking(page, 'Junior squad').click();
	const id = (await booking(page, 'Junior squad').getAttribute('data-event-id'))!;
	const [{ after }] = await (await page.request.get(`/api/desk/events/${id}/history`)).json();
	await page.getByRole('button', { name: 'Delete' }).click();
	await expect(linesOf(page).first()).toContainText('Cancelled');

	await page.request.post('/api/desk/events', { data: { ...after, id: 'b', title: 'Walk-in' } });
	await undo(page).click();
	await expect(historyOf(page).getByRole('alert')).toContainText('Overlaps Walk-in');
	await page.request.delete('/api/desk/events/b');
	await undo(page).click();
	await expect(booking(page, 'Junior squad')).toHaveCount(1);
	await expect(linesOf(page).first()).toContainText('Undo: Restored');
});

test('undoing a new booking asks first, and a removed one can be found and restored', async ({
	page
}) => {
	await openDesk(page);
	const data = { title: 'Walk-in', start: `${dayIn(2)}T13:00`, resourceId: 'padel-1' };
	await page.request.post('/api/desk/events', { data });
	await openDesk(page, dayIn(5));
	await page.getByText('Find, confirm or restore').click();
	await page.getByLabel('Name on the booking').fill('walk');
	await page.getByRole('button', { name: 'Show Walk-in' }).click();
	await undo(page).click();
	await expect(page.getByRole('button', { name: 'Keep it' })).toBeFocused();
	await page.keyboard.press('Enter');
	await expect(booking(page, 'Walk-in')).toHaveCount(1);
	await undo(page).click();
	await page.getByRole('button', { name: 'Remove booking' }).click();
	await expect(booking(page, 'Walk-in')).toHaveCount(0);

	await openDesk(page);
	await page.getByText('Find, confirm or restore').click();
	await page.getByRole('button', { name: 'Restore Walk-in' }).click();
	await expect(booking(page, 'Walk-in')).toHaveCount(1);
});

test('of two people who edit one booking, the second is told and overwrites nothing', async ({
	context,
	page,
	problems
}) => {
	problems.allow(/status of 412/);
	const other = await context.newPage();
	await openDesk(page);
	await openDesk(other);
	await retitle(page, 'Junior squad', 'Second title');
	await retitle(other, 'Junior squad', 'First title');
	await save(other);
	await expect(linesOf(other)).toHaveCount(2);

	await save(page);
	await expect(page.getByRole('dialog')).toContainText('This booking has been changed since');
	await page.getByRole('button', { name: 'Cancel' }).click();
	await expect(booking(page, 'First title')).toHaveCount(1);
	await expect(linesOf(page)).toHaveText([/Renamed to “First title”/, /Sample data/]);
});

test('an undo of a stale version, or of an unknown booking, is refused', async ({ request }) => {
	const path = `/api/desk/events/${dayIn(2)}-padel-1-0`;
	await request.patch(path, { data: { title: 'Changed' } });
	const stale = await request.post(`${path}/undo`, { data: {}, headers: { 'If-Match': '"1"' } });
	expect(stale.status()).toBe(412);
	expect(await (await request.get(`${path}/history`)).json()).toHaveLength(2);
	expect((await request.get('/api/desk/events/none/history')).status()).toBe(404);
	expect((await request.post('/api/desk/events/none/undo', { data: {} })).status()).toBe(404);
});
