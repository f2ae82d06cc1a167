import { colorfulWeek, hostDesigns, applyDesign } from '../../scripts/host-designs.js';
import { expect, test } from '../support/test.js';
import { expectReadable, token, watcherLoaded } from '../support/theme-reading.js';

/** The chroma and hue of a colour as an sRGB screen shows it, by the browser's own arithmetic. */
function chromaAndHue(color) {
	const context = new OffscreenCanvas(1, 1).getContext('2d');
	context.fillStyle = color;
	context.fillRect(0, 0, 1, 1);
	const probe = document.body.appendChild(document.createElement('template'));
	probe.style.color = `oklch(from rgb(${context.getImageData(0, 0, 1, 1).data.slice(0, 3)}) l c h)`;
	const [, chroma, hue] = getComputedStyle(probe).color.slice(6).split(' ').map(parseFloat);
	probe.remove();
	return [chroma, hue];
}

for (const [family, count] of Object.entries({ Bootswatch: 26, daisyUI: 35, Pico: 2, shadcn: 4 })) {
	test(`one calendar takes the mode and brand of each ${family} theme, readably`, async ({
		calendar,
		page
	}) => {
		test.slow();
		const designs = hostDesigns().filter(({ name }) => name.startsWith(family));
		expect(designs).toHaveLength(count);
		await page.route(
			(url) => url.origin !== calendar.origin,
			(route) => route.abort()
		);
		await calendar.mount({ events: colorfulWeek(), visibleHours: [8, 14] });
		await watcherLoaded(calendar);
		for (const design of designs) {
			await applyDesign(page, design);
			const scheme = await calendar.part('calendar').getAttribute('data-scheme');
			expect.soft(scheme, design.name).toBe(design.dark ? 'dark' : 'light');
			const [chroma, hue] = await page.evaluate(chromaAndHue, await token(calendar, '--dt-accent'));
			const [brandChroma, brandHue] = await page.evaluate(chromaAndHue, design.brand);
			expect.soft(Math.abs(chroma - brandChroma), design.name).toBeLessThan(0.03);
			if (brandChroma > 0.02) {
				expect.soft(Math.abs(((hue - brandHue + 540) % 360) - 180), design.name).toBeLessThan(4);
			}
			await expectReadable(page, design.name);
		}
	});
}
