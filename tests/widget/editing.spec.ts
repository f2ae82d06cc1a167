import { expect } from '../support/test.js';
import { DAY, listed, tag, test, YOGA } from './widget-test.js';

test.use({ viewport: { width: 1280, height: 1600 } });

const listen = (page) =>
	page.evaluateHandle(() => {
		const heard = [];
		const types = 'eventclick eventhover eventcreate eventchange eventmove viewchange datechange';
		for (const type of `${types} rangechange`.split(' '))
			document.addEventListener(type, ({ detail, composed }) =>
				heard.push({ type, detail, composed })
			);
		return heard;
	});

for (const foreign of [false, true]) {
	test(`loads, is dragged and fires events, from ${foreign ? 'another' : 'its own'} origin`, async ({
		site,
		page,
		calendar,
		restServer
	}) => {
		restServer.seed([YOGA]);
		const api = foreign ? ` ${site.other}/api/events/?key=1 ` : '/api';
		await site.open(tag(`api="${api}" headers='{"X-Key":"k"}' editable`), { foreign });
		await expect(calendar.event('a')).toHaveAccessibleName(/10:00.AM – 11:00/);
		await expect(calendar.part('calendar')).toHaveCSS('border-radius', '12px');
		expect(restServer.requests).toMatchObject([{ path: '/events', headers: { 'x-key': 'k' } }]);

		const heard = await listen(page);
		await calendar.event('a').click();
		await page.getByRole('button', { name: 'Cancel' }).click();
		await calendar.drag(calendar.point(DAY, '10:30'), calendar.point('2026-03-05', '12:30'));
		await expect.poll(() => restServer.events[0].start).toBe('2026-03-05T12:00:00.000Z');
		await calendar.drag(calendar.point(DAY, '14:05'), calendar.point(DAY, '15:55'));
		await page.getByRole('textbox', { name: 'Title' }).press('Enter');
		await expect.poll(() => restServer.received('POST').length).toBe(1);
		await expect(calendar.part('event')).toHaveCount(2);
		await calendar.part('next').click();
		await page.getByText('Month', { exact: true }).click();

		const all = await heard.jsonValue();
		const details = (type) => all.filter((one) => one.type === type).map((one) => one.detail);
		expect(all.every(({ composed }) => composed)).toBe(true);
		expect(details('eventhover')[0]).toMatchObject({ id: 'a' });
		expect(details('eventclick')).toMatchObject([{ id: 'a' }]);
		expect(details('eventchange')).toMatchObject([{ kind: 'move' }, { kind: 'create' }]);
		expect(details('eventmove')).toMatchObject([{ start: new Date('2026-03-05T12:00Z') }]);
		expect(details('eventcreate')).toMatchObject([{ start: new Date(`${DAY}T14:00Z`) }]);
		expect(details('datechange')).toEqual([new Date('2026-03-11')]);
		expect(details('viewchange')).toEqual(['month']);
		expect(details('rangechange')).toHaveLength(2);
	});
}

test('edits need `editable`, can be cancelled, and show in `events`', async ({
	site,
	page,
	calendar
}) => {
	await site.open(tag(listed));
	const widget = page.locator('day-calendar');
	const hours = () =>
		widget.evaluate(({ events }) => events.map(({ start }) => new Date(start).getUTCHours()));
	async function edit() {
		await calendar.drag(calendar.point(DAY, '10:30'), calendar.point(DAY, '12:30'));
		await calendar.drag(calendar.point(DAY, '15:05'), calendar.point(DAY, '15:55'));
	}
	const heard = await listen(page);
	const asked = async () =>
		(await heard.jsonValue()).map(({ type }) => type).filter((type) => /^eventc[hr]/.test(type));
	await edit();
	expect(await asked()).toEqual([]);

	const veto = await widget.evaluateHandle((element) => {
		const veto = new AbortController();
		element.editable = true;
		for (const type of ['eventchange', 'eventcreate'])
			element.addEventListener(type, (event) => event.preventDefault(), { signal: veto.signal });
		return veto;
	});
	await edit();
	expect(await asked()).toEqual(['eventchange', 'eventcreate']);
	expect(await hours()).toEqual([10]);

	await veto.evaluate((controller) => controller.abort());
	await edit();
	await page.getByRole('textbox', { name: 'Title' }).press('Enter');
	await expect.poll(hours).toEqual([12, 15]);
	await widget.evaluate((element) => document.body.append(element));
	await expect(calendar.part('event')).toHaveCount(2);
});

test('equal headers, as a framework sets on each render, cause no load', async ({
	site,
	page,
	calendar,
	restServer
}) => {
	restServer.seed([YOGA]);
	await site.open(tag(`api="/api" headers='{"X-Key":"k"}'`));
	await expect(calendar.event('a')).toBeVisible();
	for (const key of ['k', 'k', 'new'])
		await page
			.locator('day-calendar')
			.evaluate((one, key) => (one.headers = { 'X-Key': key }), key);
	const keys = () => restServer.requests.map(({ headers }) => headers['x-key']);
	await expect.poll(keys).toEqual(['k', 'new']);
});

test("a conflict in the page's own adapter is known for one", async ({ site, page, calendar }) => {
	await site.open(tag('editable'));
	await page.locator('day-calendar').evaluate((element, event) => {
		element.adapter = {
			event,
			async fetchEvents() {
				return [this.event];
			},
			async updateEvent() {
				this.event = { ...event, title: 'Pilates' };
				throw Object.assign(new Error('412'), { name: 'ConcurrencyError' });
			}
		};
	}, YOGA);
	await calendar.event('a').press('Alt+ArrowDown');
	await expect(calendar.part('error')).toContainText('Someone else');
	await expect(calendar.event('a')).toContainText('Pilates');
});

test("the page's shortcuts do not take what is typed in the editor", async ({
	site,
	page,
	calendar,
	restServer
}) => {
	restServer.seed([YOGA]);
	await site.open(tag('api="/api" editable'));
	await page.evaluate(() => {
		document.onkeydown = ({ key, target }) => key !== '/' || target.matches('input');
	});
	await calendar.event('a').click();
	const title = page.getByRole('textbox', { name: 'Title' });
	await title.clear();
	await title.pressSequentially('1/2');
	await expect(title).toHaveValue('1/2');
});

test('the editor attribute chooses the fields', async ({ site, page, calendar, restServer }) => {
	restServer.seed([YOGA]);
	const fields = ['time', { key: 'level', label: 'Level', type: 'combobox', options: ['Easy'] }];
	await site.open(tag(`api="/api" editable editor='${JSON.stringify({ fields })}'`));
	await calendar.event('a').click();
	await page.getByRole('combobox', { name: 'Level' }).click();
	await page.getByRole('option', { name: 'Easy' }).click();
	await page.keyboard.press('Enter');
	await expect
		.poll(() => restServer.received('PATCH')[0]?.body)
		.toEqual({ data: { level: 'Easy' } });
});
