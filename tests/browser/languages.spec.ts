import { builtInPeriods } from '../../src/lib/engine/view/periods.js';
import { ar, de, ja, tr } from '../../src/lib/labels.js';
import { at, changes, edge, inStrip, may, mountPlanner } from '../support/editing.js';
import { expect, test } from '../support/test.js';

const events = [may('a', '13T14:00', '13T16:30')];

for (const [locale, hour12, times] of [
	['en-US', undefined, '2 – 4:30 PM'],
	['en-US', false, '14:00 – 16:30'],
	['en-GB', undefined, '14:00 – 16:30'],
	['en-GB', true, '2 – 4:30 pm'],
	['ar-EG', undefined, '٢ – ٤:٣٠ م'],
	['fa-IR', undefined, '۱۴:۰۰ – ۱۶:۳۰'],
	['th-TH-u-nu-thai', undefined, '๑๔:๐๐ – ๑๖:๓๐']
] as const) {
	test(`${locale} with hour12 ${hour12} writes ${times}`, async ({ calendar }) => {
		await mountPlanner(calendar, { events, locale, hour12 });
		await expect(calendar.event('a')).toContainText(times);
	});
}

test("no Latin digit is left among a locale's own", async ({ calendar }) => {
	const bars = [...'bcdefg'].map((id) => may(id, '13', '15'));
	await mountPlanner(calendar, { events: [...events, ...bars], showWeekNumbers: true });
	for (const locale of ['ar-EG', 'fa-IR', 'th-TH-u-nu-thai']) {
		for (const view of ['week-planner', 'week-agenda', 'day-agenda']) {
			await calendar.set({ locale, view });
			await expect(calendar.event('a')).toBeVisible();
			expect(await calendar.part('calendar').ariaSnapshot()).not.toMatch(/(?<!level=)\d/);
		}
	}
});

test('Intl gives the words it knows', async ({ calendar, page }) => {
	await mountPlanner(calendar, { locale: 'it' });
	await expect(calendar.part('today')).toHaveText('Oggi');
	await expect(calendar.part('next')).toHaveAccessibleName('Settimana prossima');
	await expect(page.getByText('Giorno', { exact: true })).toBeVisible();
});

test('global labels are live, and the prop is for one calendar', async ({ calendar, page }) => {
	await mountPlanner(calendar, { labels: { today: 'Own' } });
	await page.evaluate(() => {
		const { mount, daytide } = window.harness;
		mount(daytide.Calendar, { target: document.body, props: { events: [] } });
	});
	await expect(calendar.part('today')).toHaveText(['Own', 'Today']);
	await page.evaluate(() => window.harness.daytide.setLabels({ today: 'Global' }));
	await expect(calendar.part('today')).toHaveText(['Own', 'Global']);
	await page.evaluate(() => window.harness.daytide.resetLabels());
	await expect(calendar.part('today')).toHaveText(['Own', 'Today']);
});

/** A set as data that can cross into the page, with its phrases as text. */
function portable(set, time) {
	const words = Object.entries(set).filter(([, label]) => typeof label === 'string');
	return { ...Object.fromEntries(words), freeUntil: set.freeUntil(time, set) };
}

for (const [locale, labels, phrase] of [
	['en-GB', { free: 'open', until: 'till' }, 'open till 14:00'],
	['de', portable(de, '{0}'), 'frei bis 14:00'],
	['ja', portable(ja, '{0}'), '14:00まで予定なし'],
	['tr', portable(tr, '14:00'), '14:00’e kadar boş']
]) {
	test(`the agenda says ${phrase}`, async ({ calendar }) => {
		await mountPlanner(calendar, { events, locale, labels, view: 'day-agenda' });
		await expect(calendar.part('day')).toContainText(phrase);
	});
}

test('the direction follows the locale unless dir is given', async ({ calendar }) => {
	await mountPlanner(calendar, { locale: 'he' });
	await expect(calendar.part('calendar')).toHaveAttribute('dir', 'rtl');
	await calendar.set({ locale: 'de' });
	await expect(calendar.part('calendar')).toHaveAttribute('dir', 'ltr');
	await calendar.set({ locale: 'fa', dir: 'ltr' });
	await expect(calendar.part('calendar')).toHaveAttribute('dir', 'ltr');
});

test.describe('right to left', () => {
	const arabic = { locale: 'ar-EG', labels: portable(ar, '{0}') };

	test('days, bars, overlaps and buttons are mirror images', async ({ calendar, page }) => {
		const crowd = [...events, may('b', '13T15:00', '13T17:00'), may('c', '11', '14')];
		await mountPlanner(calendar, { ...arabic, events: crowd, dir: 'ltr' });
		const parts = page.locator(
			['day', 'event', 'prev', 'next'].map((p) => `[data-part=${p}]`) + ''
		);
		const insets = (side) =>
			parts.evaluateAll((all, side) => {
				const root = document.querySelector('[data-part=calendar]').getBoundingClientRect();
				return all.map((part) => Math.abs(part.getBoundingClientRect()[side] - root[side]));
			}, side);
		const fromLeft = await insets('left');
		expect(fromLeft).toHaveLength(12);
		await calendar.set({ dir: undefined });
		expect(await insets('right')).toEqual(fromLeft.map((inset) => expect.closeTo(inset, 0)));
	});

	test('events move, resize and are created under the pointer', async ({ calendar }) => {
		await mountPlanner(calendar, { ...arabic, events, editor: false });
		await calendar.drag(at(calendar, '13T15:00'), at(calendar, '15T09:00'));
		await calendar.drag(edge(calendar, 'a', 'bottom'), at(calendar, '15T12:00'));
		await calendar.drag(at(calendar, '12T09:02'), at(calendar, '12T10:58'));
		expect(await changes(calendar)).toEqual([
			'move 15T08:00 15T10:30',
			'resize 15T08:00 15T12:00',
			'create 12T09:00 12T11:00'
		]);
	});

	test('a bar ends at its left edge and starts at its right', async ({ calendar }) => {
		await mountPlanner(calendar, { ...arabic, events: [may('a', '13', '14')], editor: false });
		await calendar.drag(edge(calendar, 'a', 'left'), inStrip(calendar, '14'));
		await calendar.drag(edge(calendar, 'a', 'right'), inStrip(calendar, '12'));
		await calendar.drag(inStrip(calendar, '13'), inStrip(calendar, '12'));
		await calendar.drag(inStrip(calendar, '15'), inStrip(calendar, '17'));
		expect(await changes(calendar)).toEqual([
			'resize 13 15',
			'resize 12 15',
			'move 11 14',
			'create 15 18'
		]);
	});
});

for (const mobile of [false, true]) {
	test(`English keeps its word order from right to left, with mobile ${mobile}`, async ({
		calendar,
		page
	}) => {
		const crowd = [...'bcdefgh'].map((id) => may(id, '14', '16'));
		const hours = ['12T09', '13T06', '13T10', '13T14', '13T21'].map((hour) =>
			may(`at ${hour}`, `${hour}:00`, `${hour}:45`)
		);
		await calendar.mount(
			({ allViews }, _, data) => ({ ...data, views: allViews, visibleHours: [8, 20], dir: 'rtl' }),
			{ data: { events: [...crowd, ...hours], mobile, view: 'month' } }
		);
		const turned = [];
		for (const { id: view } of builtInPeriods) {
			await calendar.set({ view });
			const phrases = await page.evaluate(() => {
				const texts = document.createTreeWalker(document.body, NodeFilter.SHOW_TEXT);
				const found = [];
				for (let text; (text = texts.nextNode());) {
					const match = /\d\s[a-z]/i.exec(text.data);
					if (!match) continue;
					const [digit, letter] = [match.index, match.index + 2].map((at) => {
						const range = new Range();
						range.setStart(text, at);
						range.setEnd(text, at + 1);
						return range.getBoundingClientRect();
					});
					if (digit.y === letter.y) found.push([text.data, digit.x > letter.x]);
				}
				return found;
			});
			if (!/year|month$|week-row/.test(view)) expect(phrases, view).not.toEqual([]);
			turned.push(...phrases.filter(([, wrong]) => wrong).map(([text]) => `${view}: ${text}`));
		}
		expect([...new Set(turned)]).toEqual([]);
	});
}
