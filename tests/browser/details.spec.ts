import { axeViolations } from '../support/axe.js';
import { button, may, mountPlanner, ON } from '../support/editing.js';
import { expect, test } from '../support/test.js';

const yoga = may('a', '13T10:00', '13T11:15', {
	title: 'Vinyasa yoga',
	status: 'tentative',
	tags: ['4 places left'],
	location: 'Studio 1',
	organizer: { name: 'Mia', email: 'mia@example.com' },
	attendees: [{ email: 'MIA@example.com' }, { name: 'Bo', status: 'accepted' }],
	description:
		'<b>Bring</b> a mat<br>See <a href="https://example.com/map">the map</a> <a href="javascript:alert(1)">now</a><img src="/x">',
	url: '/book',
	urlLabel: 'Book'
});
const events = [yoga, may('b', '11T14:00', '11T15:00', { url: 'javascript:alert(1)' })];

test('the card shows text, people and safe links beside its event', async ({ calendar, page }) => {
	await mountPlanner(calendar, { ...ON, events, readOnly: true });
	await calendar.set(() => ({
		eventDetails: window.harness.createRawSnippet((event) => ({
			render: () => `<p>Mine: ${event().id}</p>`
		}))
	}));
	await calendar.event('a').click();
	const card = page.getByRole('dialog', { name: 'Vinyasa yoga' });
	await expect(card).toContainText(
		/tentative.*4 places left.*Wednesday, May 13.*10 – 11:15 AM.*Studio 1.*Mia.*Bo.*Mine: a.*Book/s
	);
	expect(await card.innerText()).toContain('Bring a mat\nSee the map now');
	await expect(card.getByRole('listitem')).toHaveText([/Mia\s+Organizer/, /Bo\s+accepted/]);
	await expect(card.locator('b, img')).toHaveCount(0);
	expect(
		await card.getByRole('link').evaluateAll((links) => links.map((a) => a.getAttribute('href')))
	).toEqual(['mailto:mia@example.com', 'https://example.com/map', '/book']);
	expect(await axeViolations(page, 'dialog')).toEqual([]);

	const [event, box] = [await calendar.event('a').boundingBox(), await card.boundingBox()];
	expect(box.x - event.x - event.width).toBeCloseTo(12, 0);
	expect(box.y).toBeCloseTo(event.y, 0);
	await expect(page.locator(':modal')).toHaveCount(0);
});

test('one click goes to the next event, and Escape gives the focus back', async ({
	calendar,
	page
}) => {
	await mountPlanner(calendar, { ...ON, events, readOnly: true });
	await calendar.event('a').click();
	await expect(page.getByRole('dialog')).toBeFocused();
	await calendar.event('b').click();
	await expect(page.getByRole('dialog')).toHaveAccessibleName('b');
	await expect(page.getByRole('link')).toHaveCount(0);
	await page.keyboard.press('Escape');
	await expect(calendar.event('b')).toBeFocused();
	await page.keyboard.press('Enter');
	await button(page, 'Close').click();
	await expect(page.getByRole('dialog')).toHaveCount(0);
});

test('the card does not cover a row that has no room beside it', async ({ calendar, page }) => {
	await mountPlanner(calendar, { ...ON, events: [yoga], readOnly: true, view: 'day-planner' });
	await calendar.event('a').click();
	await expect(page.getByRole('dialog')).toBeInViewport({ ratio: 1 });
	const event = await calendar.event('a').boundingBox();
	expect((await page.getByRole('dialog').boundingBox()).y).toBeGreaterThan(event.y + event.height);
});
