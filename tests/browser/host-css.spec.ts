import { button, field, may, mountPlanner, ON } from '../support/editing.js';
import { expect, test } from '../support/test.js';

const events = [
	may('first', '11T00:00', '11T01:00'),
	may('yoga', '13T10:00', '13T11:30', { subtitle: 'Studio', tags: ['Calm'] }),
	may('trip', '12', '15'),
	may('last', '17T23:00', '18T00:00')
];

const UNRULY = `<style>
	* { box-sizing: content-box; margin: 7px; line-height: 3; font-family: inherit }
	html, body, body > div { margin: 0 }
	body { text-align: center; text-transform: uppercase; letter-spacing: 3px; font: italic 22px/2 sans-serif }
	body div div, span { padding: 5px; border: 2px solid red; background: yellow; color: lime; font-size: 30px }
	button, [type=button], [role=button], button:hover:not(:disabled) {
		display: block; width: 100%; margin: 1em; padding: 1em 2em; border: 4px solid red;
		background: black; color: white; font-size: 2rem; box-shadow: 0 0 9px red
	}
	[role=group] { display: inline-flex; width: 100%; margin-bottom: 1rem }
	table, td, th, h2, svg { margin: 2em; padding: 1em; max-width: 100% }
	.title, .row, .column, .label, .tag, .event { display: none }
</style>`;

const boxes = (page) =>
	page.locator('[data-part]').evaluateAll((parts) => {
		const root = parts[0].getBoundingClientRect();
		return parts.slice(1).map((part) => {
			const { x, y, width, height } = part.getBoundingClientRect();
			return [part.dataset.part, ...[x - root.x, y - root.y, width, height].map(Math.round)];
		});
	});

for (const view of ['week-planner', 'week-agenda', 'day-agenda', 'month']) {
	test(`a page's rules for elements leave the ${view} as it is`, async ({ calendar, page }) => {
		const props = { events, view, theme: 'neutral', style: 'width:1000px' };
		await calendar.mount(props, { bodyStyle: 'font-family:sans-serif' });
		const calm = await boxes(page);
		await calendar.mount(props, { head: UNRULY });
		expect(await boxes(page)).toEqual(calm);
	});
}

test('a plain rule on a styling hook applies', async ({ calendar }) => {
	const head = `<style>[data-part=toolbar] { color: rgb(1, 2, 3) } [data-part=event] { font-style: italic; font-family: serif }</style>`;
	await calendar.mount({ events }, { head });
	await expect(calendar.part('title')).toHaveCSS('color', 'rgb(1, 2, 3)');
	await expect(calendar.event('yoga')).toHaveCSS('font-style', 'italic');
	await expect(calendar.event('yoga')).toHaveCSS('font-family', 'serif');
});

test('under forced colours, events, now and the chosen view keep an outline', async ({
	calendar,
	page
}) => {
	await page.emulateMedia({ forcedColors: 'active' });
	await calendar.mount({ events });
	for (const part of [
		calendar.event('yoga'),
		calendar.part('now'),
		page.getByRole('button', { name: 'Week', exact: true })
	]) {
		await expect(part).toHaveCSS('border-top-style', 'solid');
		await expect(part).not.toHaveCSS('border-top-width', '0px');
	}
});

/** Opens the editor of a weekly event, on a page with these rules. */
async function edit(calendar, css = '', props = {}) {
	const events = [may('yoga', '13T10:00', '13T11:30', { rrule: 'FREQ=WEEKLY' })];
	await mountPlanner(calendar, { ...ON, events, ...props }, { head: `<style>${css}</style>` });
	await calendar.part('event').click();
	await expect(field(calendar.page, 'Title')).toBeFocused();
}

test("a page's own private variables on buttons leave Save its colour", async ({
	calendar,
	page
}) => {
	await edit(calendar, 'button { --_accent: initial; --_text: lime }', {
		theme: '--dt-accent: #008080; --dt-text: #010203'
	});
	await expect(button(page, 'Save')).toHaveCSS('background-color', 'rgb(0, 128, 128)');
	await button(page, 'Cancel').hover();
	await expect(button(page, 'Cancel')).toHaveCSS('color', 'rgb(1, 2, 3)');
});

test("a page that draws its own ticks leaves the editor's choices as they are", async ({
	calendar
}) => {
	const looks = () =>
		calendar
			.part('editor')
			.locator('label > input, input + span')
			.evaluateAll((all) =>
				all.map((one) => [
					one.clientWidth,
					one.clientHeight,
					...['::before', '::after'].map((part) => getComputedStyle(one, part).content)
				])
			);
	await edit(calendar);
	const calm = await looks();
	await edit(
		calendar,
		`input:is([type=radio], [type=checkbox]):not(:disabled) + span { height: 3em; padding-left: 3em }
		input[type] + span::before, input[type] + span::after, input[type]::before, input[type]::after { content: 'x' }`
	);
	expect(await looks()).toEqual(calm);
});

test('the rules of a form around it leave its fields as they are', async ({ calendar, page }) => {
	const css = '.site.form input:is([type], :not([type])):focus { background: red }';
	const expectOwnLook = async (input) => {
		await input.focus();
		await expect(input).not.toHaveCSS('background-color', 'rgb(255, 0, 0)');
	};
	await edit(calendar, css, { showSearch: true });
	await page.evaluate(() => (document.body.className = 'site form'));
	await expectOwnLook(field(page, 'Title'));
	await button(page, 'Cancel').click();
	await expectOwnLook(page.getByRole('searchbox'));
	await calendar.mount({}, { component: 'DatePicker' });
	await expectOwnLook(page.getByRole('textbox'));
});

test('a page that hides backdrops leaves a click outside the editor to close it', async ({
	calendar,
	page
}) => {
	await edit(calendar, 'dialog::backdrop { visibility: hidden; opacity: 0 }');
	await expect(async () => {
		await page.mouse.click(2, 2);
		await expect(calendar.part('editor')).toHaveCount(0, { timeout: 500 });
	}).toPass({ timeout: 5000 });
});

test("a page's ways of breaking words do not reach the titles", async ({ calendar }) => {
	const props = {
		events: [may('Physiotherapy', '13T10:00', '13T13:00')],
		mobile: false,
		style: 'width:480px'
	};
	const height = () =>
		calendar
			.part('event')
			.getByText('Physiotherapy')
			.evaluate((title) => title.offsetHeight);
	await calendar.mount(props);
	const calm = await height();
	for (const bodyStyle of ['overflow-wrap: break-word', 'word-break: break-word']) {
		await calendar.mount(props, { bodyStyle });
		expect(await height(), bodyStyle).toBe(calm);
	}
});

test("a page's sizes for icons and corners for all leave the toolbar as it is", async ({
	calendar
}) => {
	const head = `<style>
		* { border-radius: inherit }
		:is(button, .button):not(.large) > svg { min-width: 2em; min-height: 2em }
	</style>`;
	await calendar.mount({ events }, { head });
	await expect(calendar.part('next').locator('svg')).toHaveCSS('width', '16px');
	await expect(calendar.part('toolbar')).toHaveCSS('border-radius', '0px');
});
