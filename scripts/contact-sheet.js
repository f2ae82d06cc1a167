import { fileURLToPath } from 'node:url';
import { withPage } from '../bench/with-page.js';
import { colorfulWeek, hostDesigns, applyDesign } from './host-designs.js';

/**
 * Draws one calendar on each design, and writes them side by side into a PNG.
 * @param {string} path
 * @param {import('./host-designs.js').HostDesign[]} designs
 * @param {{ columns?: number, scale?: number }} [layout]
 */
async function writeContactSheet(path, designs, { columns = 4, scale = 0.6 } = {}) {
	await withPage(new URL('../tests/support/page', import.meta.url), async (browser, origin) => {
		const viewport = { width: 800, height: 520 };
		const page = await browser.newPage({ viewport, locale: 'en-US', timezoneId: 'UTC' });
		await page.route(
			(url) => url.origin !== origin,
			(route) => route.abort()
		);
		await page.goto(origin);
		await page.evaluate(
			(events) =>
				window.harness.show(
					{ events, height: 440, visibleHours: [8, 14] },
					{
						bodyStyle: 'margin:0;padding:14px 20px;max-width:none;display:block',
						wrapperStyle: 'padding:0;margin:0'
					}
				),
			colorfulWeek()
		);
		// The theme's watcher loads after the first paint.
		await page.waitForLoadState('networkidle');
		let tiles = '';
		for (const design of designs) {
			const markup = `<div style="font-size:20px;line-height:28px;margin-bottom:14px">${design.name} ${design.markup ?? ''}</div>`;
			const css = `${design.css} [data-host] { all: unset !important } header[data-host] { display: block !important } style[data-host] { display: none !important }`;
			await applyDesign(page, { ...design, css, markup });
			const picture = await page.screenshot({ animations: 'disabled' });
			tiles += `<img width="${viewport.width * scale}" src="data:image/png;base64,${picture.toString('base64')}">`;
		}
		const sheet = await browser.newPage();
		await sheet.setContent(
			`<body style="margin:0;display:inline-grid;grid-template-columns:repeat(${columns},auto)">${tiles}`
		);
		await sheet.locator('body').screenshot({ path });
	});
}

/** Writes the six designs that the README shows. */
export function writeReadmeSheet() {
	const shown = /(minty|solar|cupcake|synthwave|retro|shadcn oklch dark)$/;
	const path = fileURLToPath(new URL('../docs/images/themes.png', import.meta.url));
	const designs = hostDesigns().filter(({ name }) => shown.test(name));
	return writeContactSheet(path, designs, { columns: 3, scale: 0.5 });
}

if (process.argv[1] === fileURLToPath(import.meta.url)) {
	const [path, filter = ''] = process.argv.slice(2);
	if (!path) throw new Error('Usage: node scripts/contact-sheet.js FILE.png [NAME PATTERN]');
	const designs = hostDesigns().filter(({ name }) => new RegExp(filter, 'i').test(name));
	if (!designs.length) throw new Error(`No host design is named like "${filter}".`);
	await writeContactSheet(path, designs);
}
