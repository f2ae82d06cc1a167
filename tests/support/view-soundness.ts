import { axeViolations } from './axe.js';
import type { CalendarDriver } from './calendar-driver.js';
import type { Props } from './page/harness.svelte.js';
import { expect } from './test.js';

/** A view alone, wide and light, then narrow and dark, passes axe and does not widen the page. */
export async function expectSoundEverywhere(
	calendar: CalendarDriver,
	component: string,
	props: Props
) {
	const { page } = calendar;
	for (const [width, preset] of [
		[1400, 'neutral'],
		[360, 'midnight']
	] as const) {
		await page.setViewportSize({ width, height: 800 });
		await calendar.mount(
			(daytide, _, { props, preset }) => ({ ...props, theme: daytide[preset] }),
			{ component, data: { props, preset }, bodyStyle: 'display: grid' }
		);
		const found = {
			violations: await axeViolations(page, '#wrapper'),
			overflow: await page.evaluate(() =>
				Math.max(document.documentElement.scrollWidth - innerWidth, 0)
			)
		};
		expect(found, `${component} at ${width}`).toEqual({ violations: [], overflow: 0 });
	}
}
