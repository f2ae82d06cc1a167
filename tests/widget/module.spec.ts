import { execFileSync } from 'node:child_process';
import { cpSync, writeFileSync } from 'node:fs';
import { builtInPeriods } from '../../src/lib/engine/view/periods.js';
import { expect } from '../support/test.js';
import { DAY, listed, tag, test, YOGA } from './widget-test.js';

test.use({ entry: 'day-calendar.js', viewport: { width: 1280, height: 1600 } });

/** Matches every script but the module and its first chunk, which are asked for first. */
function laterChunks(site) {
	const scripts = () => site.requests.map(({ url }) => url).filter((url) => url.includes('.js'));
	return (url) => scripts().indexOf(url) > 1;
}

test('a week of events needs no further chunk', async ({ site, calendar }) => {
	const isLater = laterChunks(site);
	site.intercept = (url) => isLater(url) && new Promise(() => {});
	await site.open(tag(`${listed} editable views="week-planner month year table"`), {
		foreign: true
	});
	await expect(calendar.event('a')).toBeVisible();
	await expect(calendar.part('error')).toHaveCount(0);
});

const SCHEDULE = [{ id: 's', title: 'Yoga', dayOfWeek: 3, startTime: '10:00' }];
for (const attributes of [
	`${listed} view="table"`,
	`${listed} view="month"`,
	'api="/api"',
	`schedule='${JSON.stringify(SCHEDULE)}'`,
	`sources='[{"api":"/api"}]'`
]) {
	test(`a chunk that fails gives a notice with Retry: ${attributes.replace(/='.*'/, '')}`, async ({
		site,
		page,
		calendar,
		restServer,
		problems
	}) => {
		problems.allow(/503/);
		restServer.seed([YOGA]);
		const isLater = laterChunks(site);
		site.intercept = (url) => isLater(url) && 503;
		await site.open(tag(attributes), { foreign: true });
		await expect(calendar.part('error')).toHaveCount(1);
		site.intercept = undefined;
		await page.getByRole('button', { name: 'Retry' }).click();
		await expect(calendar.part('event')).toContainText('Yoga');
		await expect(calendar.part('error')).toHaveCount(0);
	});
}

for (const input of ['drag', 'key']) {
	test(`a ${input} before editing has loaded is not lost`, async ({ site, page, calendar }) => {
		let release;
		const gate = new Promise((resolve) => (release = resolve));
		const isLater = laterChunks(site);
		site.intercept = (url) => isLater(url) && gate;
		await site.open(tag(`${listed} editable`));
		if (input === 'key') await calendar.event('a').press('Alt+ArrowDown');
		else await calendar.drag(calendar.point(DAY, '10:30'), calendar.point(DAY, '12:30'));
		release();
		await expect
			.poll(() => page.locator('day-calendar').evaluate(({ events }) => events[0].start))
			.toEqual(new Date(`${DAY}T${input === 'key' ? '10:15' : '12:00'}Z`));
	});
}

test('a step before routing has loaded still fires `routechange`', async ({
	site,
	page,
	calendar
}) => {
	let release;
	const gate = new Promise((resolve) => (release = resolve));
	const isLater = laterChunks(site);
	site.intercept = (url) => isLater(url) && gate;
	await site.open(tag(listed));
	const dates = await page.evaluateHandle(() => {
		const heard = [];
		document.addEventListener('routechange', ({ detail }) => heard.push(detail.date));
		return heard;
	});
	await calendar.part('next').click();
	release();
	await expect.poll(() => dates.jsonValue()).toEqual(['2026-03-11']);
});

test('every view is styled as in widget.js', async ({ site, page, calendar, context }) => {
	const body = `<day-calendar date="${DAY}" ${listed} show-search show-legend></day-calendar>`;
	await site.open(body);
	site.files['/one'] = ['text/html', `<!doctype html>${body}<script src="/widget.js"></script>`];
	const single = await context.newPage();
	await single.goto(new URL('/one', page.url()).href);
	const stylesIn = (one) =>
		one.locator('day-calendar').evaluate(({ shadowRoot }) =>
			[...shadowRoot.querySelectorAll('[data-part]')].map((element) => {
				const { display, color, background, font, padding, border } = getComputedStyle(element);
				const { width, height } = element.getBoundingClientRect();
				return [
					element.dataset.part,
					display,
					color,
					background,
					font,
					padding,
					border,
					width,
					height
				].join();
			})
		);
	for (const { id } of builtInPeriods) {
		for (const one of [page, single])
			await one.locator('day-calendar').evaluate((element, id) => (element.view = id), id);
		await expect(async () => {
			expect(await stylesIn(page), id).toEqual(await stylesIn(single));
		}).toPass({ timeout: 15_000 });
		await expect(calendar.part('error')).toHaveCount(0);
	}
});

test('does nothing on a server', ({ widget }, info) => {
	const cwd = info.outputPath();
	cpSync(widget, cwd, { recursive: true });
	writeFileSync(info.outputPath('package.json'), '{ "type": "module" }');
	const code = "import('./day-calendar.js').then(() => console.log(typeof customElements))";
	expect(execFileSync(process.execPath, ['-e', code], { cwd, encoding: 'utf8' })).toBe(
		'undefined\n'
	);
});
