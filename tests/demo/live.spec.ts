import { expect } from '../support/test.js';
import { dayIn } from './centre.js';
import { test } from './demo-test.js';

const date = dayIn(2);

for (const { name, path, api } of [
	{ name: 'the front page', path: '/', api: '/api/events' },
	{ name: 'the front desk', path: '/front-desk', api: '/api/desk/events' }
]) {
	test(`on ${name}, a change in one tab shows in another without polling, also after a restart`, async ({
		context,
		demoServer,
		problems
	}) => {
		test.slow();
		problems.allow(/net::ERR_(CONNECTION|INCOMPLETE|EMPTY)/);
		const [writer, watcher] = [await context.newPage(), await context.newPage()];
		await watcher.clock.install();
		for (const page of [writer, watcher])
			await Promise.all([page.waitForResponse(`**${api}.live`), page.goto(`${path}?date=${date}`)]);
		const shown = (page, title) => page.locator('[data-part=event]').filter({ hasText: title });
		const create = async (title, hour) => {
			const data = { title, start: `${date}T${hour}:00`, resourceId: 'padel-1' };
			await expect(await context.request.post(api, { data })).toBeOK();
		};

		await create('First pair', 13);
		for (const page of [writer, watcher]) await expect(shown(page, 'First pair')).toHaveCount(1);
		await shown(writer, 'First pair').focus();
		await writer.keyboard.press('Delete');
		await expect(shown(watcher, 'First pair')).toHaveCount(0);

		const loads: string[] = [];
		watcher.on(
			'request',
			(request) => request.url().includes(`${api}?`) && loads.push(request.url())
		);
		await watcher.clock.runFor(25_000);
		expect(loads).toEqual([]);

		// With its clock stopped the tab cannot reconnect, so this change falls into the gap.
		await watcher.clock.pauseAt((await watcher.evaluate(() => Date.now())) + 2000);
		await demoServer.restart('SIGKILL');
		await create('Second pair', 13);
		await watcher.clock.resume();
		await expect(shown(watcher, 'Second pair')).toHaveCount(1);
		await shown(writer, 'Second pair').focus({ timeout: 60_000 });
		await writer.keyboard.press('Delete');
		await expect(shown(watcher, 'Second pair')).toHaveCount(0);
	});
}
