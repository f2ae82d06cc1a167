import { expect, test } from 'vitest';
import { dayToIso } from '../../core/day.js';
import { createViewState } from '../../calendar/create-calendar.js';

const open = (options) =>
	createViewState({ timezone: 'UTC', initialDate: '2026-03-05', ...options });
const dates = (view) => view.days.map((day) => +dayToIso(day).slice(8));

test.each([
	[{}, [2, 3, 4, 5, 6, 7, 8], 9],
	[{ mondayStart: false }, [1, 2, 3, 4, 5, 6, 7], 8],
	[{ weekStartsOn: 0 }, [1, 2, 3, 4, 5, 6, 7], 8],
	[{ weekStartsOn: 6, mondayStart: true }, [28, 1, 2, 3, 4, 5, 6], 7],
	[{ hideDays: [6, 7] }, [2, 3, 4, 5, 6], 9],
	[{ days: 3 }, [5, 6, 7], 8],
	[{ days: 3, hideDays: [6, 7] }, [5, 6, 9], 10],
	[{ view: 'day-grid', hideDays: [5, 6, 7] }, [5], 9]
])('%j shows %j, pages to the %ith and back', (options, shown, next) => {
	const view = open(options);
	expect(dates(view)).toEqual(shown);
	view.next();
	expect(dates(view)[0]).toBe(next);
	view.prev();
	expect(dates(view)).toEqual(shown);
});

test.each([
	['2026-08-10', 1, [3, 3]],
	['2026-05-10', 7, [4, 28]]
])(
	'the month of %s has no week whose own days are all hidden',
	(initialDate, weekStartsOn, ends) => {
		const shown = dates(open({ view: 'month', initialDate, weekStartsOn, hideDays: [5, 6, 7] }));
		expect([shown[0], shown.at(-1)]).toEqual(ends);
	}
);

test('a month takes in whole weeks, and paging from the 31st skips none', () => {
	const view = open({ view: 'month', initialDate: '2026-01-31' });
	view.next();
	expect([view.title, view.focusDate]).toEqual(['February 2026', new Date(2026, 1, 28)]);
	expect(view.range).toEqual({ start: new Date('2026-01-26'), end: new Date('2026-03-02') });
});

test("a view's own period pages by its step, its length or its neighbours", () => {
	const on = (date, days) => new Date(date.getFullYear(), date.getMonth(), date.getDate() + days);
	const rolling = (date) => ({ start: date, end: on(date, 4) });
	const month = (date) => ({
		start: new Date(2026, date.getMonth()),
		end: new Date(2026, date.getMonth() + 1)
	});
	const starts = [{ range: rolling, step: on }, { range: rolling }, { range: month }].map((own) => {
		const view = open({ views: [{ id: 'own', granularity: 'week', ...own }] });
		view.prev();
		return dayToIso(view.days[0]);
	});
	expect(starts).toEqual(['2026-03-04', '2026-03-01', '2026-02-01']);
});

test('navigation holds until a controlled option takes a new value', () => {
	const options = $state({ view: 'day-planner', currentDate: new Date(2026, 2, 5) });
	const view = createViewState(options);
	view.next();
	view.setView('month');
	options.currentDate = new Date(2026, 2, 5);
	expect([view.view, view.focusDate]).toEqual(['month', new Date(2026, 2, 6)]);
	Object.assign(options, { view: 'year', currentDate: '2027-01-01' });
	expect([view.granularity, view.title]).toEqual(['year', '2027']);
});

test('today is that of the display zone', () => {
	const view = open({ timezone: 'America/Los_Angeles', now: () => new Date('2026-07-01T02:00Z') });
	view.today();
	expect(view.focusDate).toEqual(new Date(2026, 5, 30));
});

test("Santiago's week that starts with no midnight has seven days", () => {
	const view = open({ timezone: 'America/Santiago', initialDate: '2026-09-06', weekStartsOn: 7 });
	expect(dates(view)).toEqual([6, 7, 8, 9, 10, 11, 12]);
	expect(view.range.start).toEqual(new Date('2026-09-06T04:00Z'));
});

test("Warsaw's October has the 25th once", () => {
	const view = open({ timezone: 'Europe/Warsaw', initialDate: '2026-10-01', view: 'month' });
	expect(dates(view).slice(-9)).toEqual([24, 25, 26, 27, 28, 29, 30, 31, 1]);
});

test.each([
	[{ view: 'wek' }, /Unknown view "wek": use one of week-planner/],
	[{ timezone: 'Mars/Base' }, /Unknown time zone "Mars\/Base"/],
	[{ hideDays: [1, 2, 3, 4, 5, 6, 7] }, /every day/],
	[{ days: 0 }, /days is 0/],
	[{ initialDate: '03/04/2026' }, /initialDate.*ambiguous/]
])('%j is refused with its cause', (options, message) => {
	expect(() => open(options)).toThrow(message);
});
