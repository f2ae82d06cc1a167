import { axeViolations } from '../support/axe.js';
import { expect, test } from '../support/test.js';

const component = 'HarnessProbe';

test('props are reactive and bind both ways', async ({ calendar, page }) => {
	await calendar.mount({ count: 1 }, { component });
	await page.getByRole('button', { name: '1 at 2026-05-13T10:30:00.000Z' }).click();
	expect(await calendar.prop('count')).toBe(2);
	await calendar.set({ count: 7 });
	await expect(page.getByRole('button')).toContainText('7 at');
	await calendar.unmount();
	await expect(page.getByRole('button')).toHaveCount(0);
});

test('a drag ends on the time asked for, in a shadow root too', async ({ calendar }) => {
	await calendar.mount((_, log, name) => ({ ondrop: log(name) }), {
		component,
		shadow: true,
		data: 'drop'
	});
	await calendar.drag(calendar.day('2026-05-13'), calendar.point('2026-05-13', '09:30', [8, 18]));
	expect(await calendar.calls('drop')).toEqual([[90]]);
});

test('warnings and uncaught errors are noticed', async ({ calendar, page, problems }) => {
	await calendar.open();
	await page.evaluate(() => {
		console.warn('a warning');
		reportError(new Error('an error'));
	});
	await expect.poll(() => problems.unexpected).toHaveLength(2);
	problems.allow(/a warning|an error/);
});

test('the API fails, holds and stores as told', async ({ calendar, page, restServer }) => {
	const rename = () =>
		page.evaluate(async () => {
			const reply = await fetch('/api/events/a', { method: 'PATCH', body: '{"title":"New"}' });
			return reply.status;
		});
	await calendar.open();
	restServer.seed([{ id: 'a', title: 'Old' }]);
	restServer.fail({ status: 503, times: 1 });
	expect(await rename()).toBe(503);
	expect(restServer.events).toEqual([{ id: 'a', title: 'Old' }]);

	const answers = restServer.hold();
	const renamed = rename();
	await expect.poll(() => answers).toHaveLength(1);
	answers[0]();
	expect(await renamed).toBe(200);
	expect(restServer.events).toEqual([{ id: 'a', title: 'New' }]);
	expect(restServer.received('PATCH')).toHaveLength(2);
});

test('axe reports faint text and a button with no name', async ({ page }) => {
	await page.setContent('<main><p style="color:#ddd">Faint</p><button></button></main>');
	expect(await axeViolations(page, 'main')).toEqual([
		'button-name: <button></button>',
		'color-contrast: <p style="color:#ddd">Faint</p>'
	]);
});
