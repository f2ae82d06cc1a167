import { hostDesigns } from '../scripts/host-designs.js';
import { withPage } from './with-page.js';

async function scriptTime(session) {
	const { metrics } = await session.send('Performance.getMetrics');
	return metrics.find(({ name }) => name === 'ScriptDuration').value * 1000;
}

async function timeProbes(page, css, cards) {
	await page.evaluate((args) => window.prepare(...args), [css, cards]);
	const session = await page.context().newCDPSession(page);
	await session.send('Performance.enable', { timeDomain: 'threadTicks' });
	const times = [];
	while (times.length < 3) {
		const start = await scriptTime(session);
		await page.keyboard.press('a');
		times.push((await scriptTime(session)) - start);
		const theme = await page.evaluate(() => window.theme);
		if (!theme.includes('--dt-accent: #2780e3')) throw new Error(`No brand in ${theme}`);
	}
	return [times[0], times[2]];
}

/** Times `probeTheme` in new pages, and gives each scene's first and later milliseconds per run. */
export async function measureProbes(runs) {
	const { css } = hostDesigns().find(({ name }) => name === 'Bootswatch cosmo');
	const unnamed = css.replaceAll('--bs-primary:', '--unknown:');
	const scenes = [
		{ name: 'Bootstrap, 1,000 elements', css, cards: 200, samples: [] },
		{ name: 'buttons only, 1,000 elements', css: unnamed, cards: 200, samples: [] },
		{ name: 'buttons only, 20,000 elements', css: unnamed, cards: 4000, samples: [] }
	];
	await withPage(new URL('probe', import.meta.url), async (browser, origin) => {
		for (const { css, cards, samples } of scenes) {
			while (samples.length < runs) {
				const page = await browser.newPage();
				await page.goto(origin);
				samples.push(await timeProbes(page, css, cards));
				await page.close();
			}
		}
	});
	return scenes;
}
