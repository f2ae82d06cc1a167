import { expect, test } from '../support/test.js';
import { token } from '../support/theme-reading.js';

const BRAND = '#008080';
const DEFAULT = '#2563eb';

/** Writes a page with an `#at` element, and gives the tokens that are probed there. */
function probe(page, html, options?) {
	return page.evaluate(
		([html, options]) => {
			document.body.innerHTML = html.includes('id=at') ? html : `${html}<div id=at></div>`;
			const theme = window.harness.daytide.probeTheme(document.getElementById('at'), options);
			return Object.fromEntries([...theme.matchAll(/--dt-(.+?): (.+?);/g)].map((m) => m.slice(1)));
		},
		[html, options]
	);
}

const root = (css) => `<style>:root { ${css} }</style>`;
const button = (color, more = '') => `<button style="background:${color}" ${more}>Go</button>`;

test.beforeEach(({ calendar }) => calendar.open());

test('the brand is read from variables in every notation', async ({ page }) => {
	for (const css of [
		'--primary: 180 100% 25.1%; --accent: 210 40% 96%',
		'--primary: 180deg, 100%, 25.1%',
		'--primary: 0, 128, 128',
		'--color-primary: 0 128 128',
		'--p: 54.312% 0.09271 194.77',
		'--p: 0.54312 0.09271 194.77',
		'--h: 180 100% 25.1%; --color-primary: hsl(var(--h))',
		'--brand: color-mix(in srgb, #00ff80 50.1%, #000080)',
		'--md-sys-color-primary: light-dark(teal, pink)',
		'--accent-9: teal',
		'--mantine-primary-color-filled: teal',
		'--mui-palette-primary-main: teal',
		'--wp--preset--color--primary: teal',
		'--primary: Georgia, serif; --p: 1rem; --accent: teal',
		'--primary: white; --accent: teal',
		'accent-color: teal'
	]) {
		expect.soft((await probe(page, root(css))).accent, css).toBe(BRAND);
	}
});

test('a tint is no brand, a black primary is, and neither vanishes', async ({ page }) => {
	expect((await probe(page, root('--accent: 210 40% 96%'))).accent).toBe(DEFAULT);
	expect((await probe(page, root('--primary: 0 0% 9%; --accent: 0 0% 96%'))).accent).toBe(
		'#171717'
	);
	expect((await probe(page, root('--primary: #333; background: #000'))).accent).toMatch(
		/^#(5.)\1\1$/
	);
});

test('without variables the brand is that of buttons, then links', async ({ page }) => {
	const links = '<a href=/ style="color:purple">Link</a>'.repeat(60);
	for (const [html, accent] of [
		[links + button('teal'), BRAND],
		[button('red', 'class=btn-danger') + button('gray') + button('teal'), BRAND],
		[button('purple', 'class="button secondary"') + button('teal'), BRAND],
		[button('purple').repeat(3) + button('teal', 'class=is-primary'), BRAND],
		[button('red', 'hidden') + button('red', 'disabled') + button('teal'), BRAND],
		[button('teal', 'class="aria-invalid:border-destructive"'), BRAND],
		[button('linear-gradient(teal, navy)'), BRAND],
		[`${button('black')}<a href=/ style="color:teal">Link</a>`, BRAND],
		['<button style="background:none;color:teal">Outline</button>', BRAND],
		['<style>a { color: teal }</style>', BRAND],
		[button('black'), '#000000'],
		[`<div class=dt-root>${button('red')}</div>`, DEFAULT],
		['<a href=/>Link</a><button>Go</button>', DEFAULT],
		[`${root('background: #14161a; color: #eee')}<button>Go</button>`, DEFAULT],
		[`${root('color-scheme: dark')}<a href=/>Link</a><button>Go</button>`, DEFAULT]
	]) {
		expect.soft((await probe(page, html)).accent, html.slice(-150)).toBe(accent);
	}
});

test('the background is the one that is painted', async ({ page }) => {
	await page.emulateMedia({ colorScheme: 'dark' });
	const card = (css) => `<div style="${css}"><p id=at></p></div>`;
	for (const [html, background] of [
		['', '#ffffff'],
		[root('color-scheme: light dark'), '#121212'],
		[card('background: #123'), '#112233'],
		[card('background: #123; display: none'), '#112233'],
		[card('background: #123; display: contents'), '#ffffff'],
		[root('background: #000') + card('background: #fff3'), '#333333'],
		[card('background: linear-gradient(#000, #246)'), '#112233'],
		[card('background: linear-gradient(#000c, #000c), linear-gradient(red, red)'), '#330000'],
		[card('background: linear-gradient(#000 1px, #0000 1px) #eee'), '#eeeeee'],
		[card('background: radial-gradient(1200px 600px at 50% 0, #246, #123)'), '#112233'],
		[card('background: linear-gradient(navy 200px, #eee 200px)'), '#eeeeee'],
		[card('background: linear-gradient(navy, navy) top/100% 5% no-repeat #eee'), '#eeeeee'],
		[card('background: linear-gradient(#000, #246) top/100% 62.5% no-repeat'), '#112233'],
		[card('background: url(data:,); color: white'), '#121212']
	]) {
		expect.soft((await probe(page, html)).bg, html).toBe(background);
	}
	await page.evaluate(() =>
		document.head.insertAdjacentHTML('beforeend', '<meta name=color-scheme content=dark>')
	);
	expect((await probe(page, '')).bg).toBe('#121212');
});

test('a dark canvas has the colour that the browser gives it', async ({ page }) => {
	// Forced colours are how Chromium comes by another canvas than its usual #121212.
	await page.emulateMedia({ colorScheme: 'dark', forcedColors: 'active' });
	expect((await probe(page, root('color-scheme: dark'))).bg).toBe('#000000');
});

test('a slotted element takes the background around its slot, and a detached one the page’s', async ({
	page
}) => {
	const [slotted, detached] = await page.evaluate(() => {
		document.body.setHTMLUnsafe(
			'<div><template shadowrootmode=open><div style="background:#123"><slot></slot></div></template><p></p></div>'
		);
		document.body.style.background = '#321';
		const elements = [document.querySelector('p'), document.createElement('p')];
		return elements.map((element) => window.harness.daytide.probeTheme(element));
	});
	expect(slotted).toContain('--dt-bg: #112233;');
	expect(detached).toContain('--dt-bg: #332211;');
});

test('probeTheme takes pins, yields to tokens, and refuses what is no element', async ({
	page
}) => {
	const pins = { mode: 'dark', accent: 'teal', font: 'cursive' };
	expect(await probe(page, root('--primary: red'), pins)).toMatchObject({
		bg: '#121212',
		accent: BRAND,
		sans: 'cursive'
	});
	expect((await probe(page, root('--primary: red; --dt-accent: #123456'))).accent).toBe('#123456');
	await expect(page.evaluate(() => window.harness.daytide.probeTheme(null))).rejects.toThrow(
		'null is not an element'
	);
});

test('with only an accent given, the rest is still probed', async ({ calendar }) => {
	const bodyStyle = 'background: #123; color: #fed; font-family: cursive; --primary: red';
	const given = `--dt-accent: ${BRAND}`;
	for (const [theme, wrapperStyle] of [
		[given, ''],
		['auto', given]
	]) {
		await calendar.mount({ theme }, { bodyStyle, wrapperStyle });
		const names = ['--dt-accent', '--dt-bg', '--dt-text', '--dt-sans'];
		const values = await Promise.all(names.map((name) => token(calendar, name)));
		expect(values).toEqual([BRAND, '#112233', '#ffeedd', 'cursive']);
	}
});

test('a page that gives fonts to its paragraphs alone lends that font', async ({ page }) => {
	const paragraph = '<p style="font-family: cursive">Welcome</p>';
	expect(await probe(page, paragraph)).toMatchObject({ sans: 'cursive' });
	const chosen = `${paragraph}<div id=at style="font-family: Times, serif"></div>`;
	expect(await probe(page, chosen)).toMatchObject({ sans: 'Times, serif' });
});
