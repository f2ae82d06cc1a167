import type { Page } from '@playwright/test';
import type { CalendarDriver } from '../support/calendar-driver.js';
import { expect, test } from '../support/test.js';

const REVIEW = { id: 'a', title: 'Review', start: '2026-05-13T10:00Z' };
const OFFLINE = 'Offline. Showing the last saved events.';

const mount = (calendar: CalendarDriver, ttl = 0) =>
	calendar.mount(
		(daytide, _log, ttl) => ({
			adapter: daytide.withCache(daytide.createRestAdapter({ baseUrl: '/api' }), { name: 't', ttl })
		}),
		{ data: ttl }
	);

/** Reads the stored record as JSON, after putting one there if given. */
const record = (page: Page, put?: object, version?: number) =>
	page.evaluate(
		async ({ put, version }) => {
			const opening = indexedDB.open('daytide-cache:t', version);
			opening.onupgradeneeded = ({ oldVersion }) =>
				oldVersion || opening.result.createObjectStore('cache');
			await new Promise((done) => (opening.onsuccess = done));
			const store = opening.result.transaction('cache', 'readwrite').objectStore('cache');
			if (put) store.put(put, 'answers');
			const reading = store.get('answers');
			await new Promise((done) => (store.transaction.oncomplete = done));
			opening.result.close();
			return JSON.stringify(reading.result ?? null);
		},
		{ put, version }
	);

test('stored events show before the server answers, offline and when it fails, until it denies access', async ({
	calendar,
	restServer,
	page,
	problems
}) => {
	problems.allow(/ERR_INTERNET_DISCONNECTED/);
	restServer.seed([REVIEW]);
	await mount(calendar);
	await expect(calendar.event('a')).toBeVisible();
	await expect.poll(() => record(page)).toContain('Review');

	restServer.seed([{ ...REVIEW, title: 'Renamed' }]);
	const held = restServer.hold('GET');
	await page.reload();
	await mount(calendar);
	await expect(calendar.event('a')).toContainText('Review');
	await expect.poll(() => held).toHaveLength(1);
	restServer.recover();
	held[0]();
	await expect(calendar.event('a')).toContainText('Renamed');
	await page.evaluate(`harness.instance.engine.events.update('a', { title: 'Mine' })`);
	await expect.poll(() => record(page)).toContain('Mine');
	expect(restServer.received('GET')).toHaveLength(2);

	await page.reload();
	await page.context().setOffline(true);
	await mount(calendar);
	await expect(calendar.part('error')).toContainText(OFFLINE);
	await expect(calendar.event('a')).toContainText('Mine');
	await page.context().setOffline(false);
	await expect(calendar.part('error')).toHaveCount(0);

	await mount(calendar, 3_600_000);
	await expect(calendar.event('a')).toBeVisible();
	expect(restServer.received('GET')).toHaveLength(3);
	restServer.fail({ status: 500, message: 'Back soon' });
	await page.evaluate('harness.instance.engine.events.refresh()');
	await expect(calendar.part('error')).toContainText('Back soon');
	await expect(calendar.event('a')).toBeVisible();

	restServer.fail({ status: 401, message: 'Sign in again' });
	await page.evaluate('harness.instance.engine.events.refresh()');
	await expect(calendar.part('error')).toContainText('Sign in again');
	await expect.poll(() => record(page)).not.toContain('Mine');
	await expect(calendar.event('a')).toHaveCount(0);
});

test('the offline notice can be dismissed, and is back for the next outage', async ({
	calendar,
	page
}) => {
	await calendar.mount((daytide) => {
		const fetchEvents = async (_range, { onerror }) => {
			if (!window.isOnline) onerror(new daytide.OfflineError());
			return [];
		};
		return { adapter: { fetchEvents } };
	});
	const load = (isOnline: boolean) =>
		page.evaluate(`window.isOnline = ${isOnline}, harness.instance.engine.events.refresh()`);
	await calendar.part('error').getByRole('button', { name: 'Dismiss' }).click();
	await load(false);
	await expect(calendar.part('error')).toHaveCount(0);
	await load(true);
	await load(false);
	await expect(calendar.part('error')).toContainText(OFFLINE);
});

test("a failed load's notice can be dismissed, and is back for another fault", async ({
	calendar,
	page
}) => {
	await calendar.mount(() => ({
		adapter: { fetchEvents: () => Promise.reject(new Error(window.fault ?? 'Busy')) }
	}));
	const load = (fault: string) =>
		page.evaluate(`window.fault = '${fault}', harness.instance.engine.events.refresh()`);
	await calendar.part('error').getByRole('button', { name: 'Dismiss' }).click();
	await load('Busy');
	await expect(calendar.part('error')).toHaveCount(0);
	await load('Sign in again');
	await expect(calendar.part('error')).toContainText('Sign in again');
});

test.describe('on a device that travels', () => {
	test.use({ timezoneId: '' });

	test('all-day dates stay, and data that cannot be cloned does no harm', async ({
		calendar,
		page
	}) => {
		const device = await page.context().newCDPSession(page);
		await device.send('Emulation.setTimezoneOverride', { timezoneId: 'Pacific/Auckland' });
		const start = () =>
			calendar.mount((daytide) => {
				const fetchEvents = async () => {
					if (new Date().getTimezoneOffset() > 0) throw new TypeError('Failed to fetch');
					return [
						{
							id: 'a',
							title: 'Fair',
							start: new Date(2026, 4, 13),
							allDay: true,
							data: { seats: 4, open() {} }
						}
					];
				};
				return { adapter: daytide.withCache({ fetchEvents }, { name: 't' }) };
			});
		await start();
		await expect(calendar.event('a')).toBeVisible();
		await expect.poll(() => record(page)).toContain('Fair');
		await device.send('Emulation.setTimezoneOverride', { timezoneId: 'America/Los_Angeles' });
		await page.reload();
		await start();
		await expect(calendar.part('error')).toContainText(OFFLINE);
		const read = `harness.instance.engine.visibleEvents.map((e) => [e.start.getDate(), e.end.getDate(), e.data])`;
		expect(await page.evaluate(read)).toEqual([[13, 14, { seats: 4 }]]);
	});
});

test('a damaged record is replaced, and a newer format is left alone', async ({
	calendar,
	restServer,
	page
}) => {
	restServer.seed([REVIEW]);
	await calendar.open();
	await record(page, { version: 1, answers: [null, { from: 'x' }] });
	await mount(calendar);
	await expect.poll(() => record(page)).toContain('Review');
	for (const [format, database] of [
		[2, 1],
		[1, 2]
	]) {
		const newer = await record(page, { version: format, answers: 'later' }, database);
		await mount(calendar);
		await expect(calendar.event('a')).toBeVisible();
		expect(await record(page)).toBe(newer);
	}
});

test('it carries on when storage is full, blocked or hangs', async ({
	calendar,
	restServer,
	page
}) => {
	restServer.seed([REVIEW]);
	await calendar.open();
	const { origin } = new URL(page.url());
	const device = await page.context().newCDPSession(page);
	await device.send('Storage.overrideQuotaForOrigin', { origin, quotaSize: 1 });
	const faults = {
		full: '0',
		blocked: `Object.defineProperty(window, 'indexedDB', { configurable: true, get() { throw new DOMException('No', 'SecurityError'); } }), 0`,
		hanging: `Object.defineProperty(window, 'indexedDB', { value: { open: () => ({}) } }), 0`
	};
	for (const [title, fault] of Object.entries(faults)) {
		await page.evaluate(fault);
		await mount(calendar, 60_000);
		await expect(calendar.event('a')).toBeVisible();
		await page.evaluate(`harness.instance.engine.events.update('a', { title: '${title}' })`);
		await expect(calendar.event('a')).toContainText(title);
		await expect(calendar.part('error')).toHaveCount(0);
	}
	await device.send('Storage.overrideQuotaForOrigin', { origin });
	await page.reload();
	expect(await record(page)).toBe('null');
});
