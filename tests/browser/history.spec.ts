import { filesOf, serve } from '../../scripts/serve.js';
import { builtPage } from '../support/built-page.js';
import { expect, test } from '../support/test.js';

test('two tabs on the IndexedDB log stay in step, and keep their data after a reload', async ({
	context
}) => {
	const folder = await builtPage(new URL('history-page', import.meta.url), {
		dev: true
	});
	const server = await serve(filesOf(folder));
	try {
		await context.clock.setFixedTime('2026-03-04T09:00:00Z');
		const tabs = [await context.newPage(), await context.newPage()];
		const [one, two] = tabs;
		for (const tab of tabs) await tab.goto(server.origin);
		const shown = (tab, name) => tab.getByRole('button', { name });

		const book = () =>
			Promise.all(
				Array.from({ length: 10 }, () =>
					window.store.createEvent({ title: 'Dentist', start: '2026-03-04T10:00' }).then(
						({ id }) => [id],
						() => []
					)
				)
			);
		const ids = (await Promise.all(tabs.map((tab) => tab.evaluate(book)))).flat(2);
		expect(ids).toHaveLength(1);
		for (const tab of tabs) await expect(shown(tab, 'Dentist')).toHaveCount(1);

		await one.evaluate((id) => window.store.updateEvent(id, { title: 'Barber' }), ids[0]);
		await expect(shown(two, 'Barber')).toHaveCount(1);
		await shown(two, 'Barber').press('Delete');
		await expect(shown(one, 'Barber')).toHaveCount(0);

		for (const tab of tabs) await tab.reload();
		await one.evaluate((id) => window.store.undo(id), ids[0]);
		for (const tab of tabs) await expect(shown(tab, 'Barber')).toHaveCount(1);
		const history = await two.evaluate((id) => window.store.getHistory(id), ids[0]);
		expect(history.map(({ type }) => type)).toEqual(['created', 'updated', 'deleted', 'reverted']);
	} finally {
		await server.close();
	}
});
