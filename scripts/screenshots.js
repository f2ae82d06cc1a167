import { writeFile } from 'node:fs/promises';
import { launchChromium } from './chromium.js';
import { writeReadmeSheet } from './contact-sheet.js';
import { serveDemo, withoutLiveUpdates } from './demo-server.js';

const CHECKOUT = new URL('..', import.meta.url);
const WEEKS = { light: 'week.png', dark: 'week-dark.png' };
const CARD = { width: 1120, height: 700, scale: 1 };

// Wednesday morning of this week, so that the picture has a past, a now line and a future.
const now = new Date();
now.setUTCDate(now.getUTCDate() - ((now.getUTCDay() + 6) % 7) + 2);
now.setUTCHours(11, 20, 0, 0);

/**
 * @param {string} path
 * @param {Buffer} picture
 */
async function save(path, picture) {
	await writeFile(new URL(path, CHECKOUT), picture);
	console.log(`Wrote ${path}`);
}

/**
 * Photographs an example for its card in the gallery, without the site's header or pitch.
 * @param {import('@playwright/test').Page} page
 * @param {string} path
 */
async function cardOf(page, path) {
	await page.goto(path, { waitUntil: 'networkidle' });
	// A page that opens empty offers a sample.
	for (const sample of await page.getByRole('button', { name: 'Try a sample' }).all()) {
		await sample.click();
		await page.locator('[data-part="event"]').first().waitFor();
	}
	const subject = page.locator(path === '/' ? '[data-part="calendar"]' : 'main');
	const y = (await subject.boundingBox()).y - 10;
	// Playwright itself writes no WebP.
	const devtools = await page.context().newCDPSession(page);
	const { data } = await devtools.send('Page.captureScreenshot', {
		format: 'webp',
		quality: 70,
		captureBeyondViewport: true,
		clip: { x: 0, y, ...CARD }
	});
	return Buffer.from(data, 'base64');
}

const demo = await serveDemo();
const browser = await launchChromium();
try {
	for (const [colorScheme, week] of Object.entries(WEEKS)) {
		const open = async (viewport, deviceScaleFactor) => {
			const place = { baseURL: demo.origin, locale: 'en-US', timezoneId: 'UTC' };
			const look = { viewport, deviceScaleFactor, colorScheme, reducedMotion: 'reduce' };
			const page = await browser.newPage({ ...place, ...look });
			await withoutLiveUpdates(page);
			await page.clock.setFixedTime(now);
			return page;
		};

		const front = await open({ width: 1360, height: 880 }, 1.5);
		await front.goto('/', { waitUntil: 'networkidle' });
		await front.locator('[data-part="event"]').first().waitFor();
		await save(`docs/images/${week}`, await front.locator('[data-part="calendar"]').screenshot());

		const page = await open({ width: CARD.width, height: CARD.height + 100 }, 1);
		await page.goto('/examples');
		const links = page.getByRole('heading').getByRole('link');
		for (const path of await links.evaluateAll((all) => all.map((link) => link.pathname))) {
			const name = `${path.slice(1) || 'front-page'}-${colorScheme}.webp`;
			await save(`src/routes/examples/pictures/${name}`, await cardOf(page, path));
		}
	}
} finally {
	await browser.close();
	await demo.close();
}

await writeReadmeSheet();
console.log('Wrote docs/images/themes.png');
