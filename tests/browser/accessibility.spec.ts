import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import AxeBuilder from '@axe-core/playwright';
import axe from 'axe-core';
import { expect, test } from '../support/test.js';

const folder = process.env.CONFORMANCE_DIR;
const SIZES = { desktop: { width: 1400, height: 900 }, phone: { width: 360, height: 740 } };
const PAGES = { light: 'background:#fff;color:#222', dark: 'background:#111;color:#eee' };

for (const [size, viewport] of Object.entries(SIZES)) {
	for (const [scheme, bodyStyle] of Object.entries(PAGES)) {
		test(`every view passes WCAG 2.1 AA and fits a ${scheme} ${size}`, async ({
			calendar,
			page
		}) => {
			test.skip(!folder, 'CONFORMANCE_DIR is not set');
			test.slow();
			await page.setViewportSize(viewport);
			await calendar.mount(
				(daytide, _, events) => ({
					events,
					views: daytide.allViews,
					timezone: 'Europe/Paris',
					now: () => new Date('2024-01-10T09:30:00Z')
				}),
				{ data: JSON.parse(readFileSync(join(folder!, 'real-year.json'), 'utf8')), bodyStyle }
			);
			const ids = await page.evaluate(() => window.harness.daytide.allViews.map(({ id }) => id));
			expect(ids).toHaveLength(10);
			for (const view of ids) {
				await page.evaluate((view) => window.harness.instance.engine.view.setView(view), view);
				await calendar.settle();
				const { violations } = await new AxeBuilder({ page, axeSource: axe.source })
					.setLegacyMode()
					.include('[data-part=calendar]')
					.withTags(['wcag2a', 'wcag2aa', 'wcag21a', 'wcag21aa'])
					.analyze();
				expect
					.soft(
						violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html}`)),
						view
					)
					.toEqual([]);
				expect
					.soft(await page.evaluate(() => document.documentElement.scrollWidth), view)
					.toBeLessThanOrEqual(viewport.width);
			}
		});
	}
}
