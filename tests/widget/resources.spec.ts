import { expect } from '../support/test.js';
import { listed, tag, test } from './widget-test.js';

test('takes resources as JSON, and fires resourceclick', async ({ site, page, calendar }) => {
	await site.open(tag(`${listed} view="day-planner" resources='[{"id":7,"label":"Studio"}]'`));
	await expect(calendar.part('resource')).toHaveText(['Studio', 'Unassigned']);
	const heard = await page.evaluateHandle(() => {
		const details = [];
		document.addEventListener('resourceclick', ({ detail }) => details.push(detail));
		return details;
	});
	await page.getByRole('button', { name: 'Studio', exact: true }).click();
	expect(await heard.jsonValue()).toEqual([{ id: '7', label: 'Studio' }]);
});
