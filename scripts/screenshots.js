import { fileURLToPath } from 'node:url';
import { launchChromium } from './chromium.js';
import { writeReadmeSheet } from './contact-sheet.js';
import { serveDemo } from './demo-server.js';

const PICTURES = { 'week.png': 'light', 'week-dark.png': 'dark' };

// Wednesday morning of this week, so that the picture has a past, a now line and a future.
const now = new Date();
now.setUTCDate(now.getUTCDate() - ((now.getUTCDay() + 6) % 7) + 2);
now.setUTCHours(11, 20, 0, 0);

const demo = await serveDemo();
const browser = await launchChromium();
try {
	for (const [name, colorScheme] of Object.entries(PICTURES)) {
		const page = await browser.newPage({
			viewport: { width: 1360, height: 860 },
			deviceScaleFactor: 1.5,
			locale: 'en-US',
			timezoneId: 'UTC',
			colorScheme
		});
		await page.clock.setFixedTime(now);
		await page.goto(demo.origin, { waitUntil: 'networkidle' });
		await page.locator('[data-part="event"]').first().waitFor();
		const path = fileURLToPath(new URL(`../docs/images/${name}`, import.meta.url));
		await page.screenshot({ path, animations: 'disabled' });
		console.log(`Wrote docs/images/${name}`);
	}
} finally {
	await browser.close();
	await demo.close();
}

await writeReadmeSheet();
console.log('Wrote docs/images/themes.png');
