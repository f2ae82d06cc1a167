import { flushSync } from 'svelte';
import { expect, onTestFinished, test, vi } from 'vitest';
import { heldAdapter, settle } from '../../../tests/support/held-adapter.js';
import { RuleViolationError } from '../rules/rule.js';
import { createCalendar } from '../calendar/create-calendar.js';

const at = (date, hour = 0) => new Date(Date.UTC(2026, 2, date, 0, hour * 60));
const slot = (date, from, to) => ({ start: at(date, from), end: at(date, to) });
const event = (id, date = 3) => ({ id, title: id, ...slot(date, 9, 10) });
const titles = (calendar) => calendar.visibleEvents.map(({ title }) => title);

function open(given) {
	const options = $state({ timezone: 'UTC', initialDate: '2026-03-03', ...given });
	const calendar = createCalendar(options);
	onTestFinished(() => calendar.destroy());
	flushSync();
	return { calendar, options };
}

test('after three quick nexts answered in reverse, the period shows its own events', async () => {
	const { adapter, calls } = heldAdapter([3, 10, 17, 24].map((date) => event(`d${date}`, date)));
	const { calendar } = open({ adapter });
	for (let count = 0; count < 3; count++) calendar.view.next();
	expect(calls.map(({ options }) => options.signal.aborted)).toEqual([true, true, true, false]);
	while (calls.length) await calls.at(-1).answer();
	expect([titles(calendar), calendar.events.loading]).toEqual([['d24'], false]);
});

test.each([{}, { peekEvents() {} }])("a new adapter shows none of the old one's", async (more) => {
	const [old, next] = [heldAdapter([event('a'), event('b')]), heldAdapter([event('c')])];
	const { calendar, options } = open({ adapter: old.adapter });
	await old.calls[0].answer();
	calendar.events.update('b', { title: 'late' });
	options.adapter = { ...next.adapter, ...more };
	flushSync();
	expect(titles(calendar)).not.toContain('a');
	await old.calls[0].answer();
	while (next.calls.length) await next.calls[0].answer();
	expect(titles(calendar)).toEqual(['c']);
});

test('a plain list shows at once, takes writes and is left as it was', async () => {
	const events = [event('a'), event('b', 10)];
	const calendar = createCalendar({ events, timezone: 'UTC', initialDate: '2026-03-03' });
	expect(titles(calendar)).toEqual(['a']);
	await calendar.events.update('a', { start: at(11, 9) });
	calendar.view.next();
	expect(titles(calendar)).toEqual(['b', 'a']);
	expect(events).toEqual([event('a'), event('b', 10)]);
	calendar.destroy();
});

test('a push to a $state list and a new title both show, and other events stay', () => {
	const { calendar, options } = open({ events: [event('a')] });
	const [first] = calendar.visibleEvents;
	flushSync(() => options.events.push(event('b', 4)));
	expect(titles(calendar)).toEqual(['a', 'b']);
	flushSync(() => (options.events[1].title = 'Café'));
	expect(titles(calendar)).toEqual(['a', 'Café']);
	expect(calendar.visibleEvents[0]).toBe(first);
	options.search = 'cafe';
	expect(titles(calendar)).toEqual(['Café']);
	options.filter = ({ id }) => id !== 'b';
	expect(titles(calendar)).toEqual([]);
});

test.each([
	['Z', 14],
	['.000Z', 14],
	['+00:00', 14],
	['+0000', 14],
	['', 12]
])('noon ending in "%s" is at %i in Warsaw', (suffix, hour) => {
	const events = [{ id: 'a', start: `2026-07-07T12:00:00${suffix}` }];
	const { calendar } = open({ events, timezone: 'Europe/Warsaw', initialDate: '2026-07-07' });
	expect(calendar.visibleEvents[0].start.getUTCHours() + 2).toBe(hour);
});

test('a missing adapter throws, or goes to onerror once', () => {
	expect(() => createCalendar({})).toThrow(/adapter is missing/);
	const onerror = vi.fn();
	open({ onerror }).calendar.view.next();
	flushSync();
	expect(onerror).toHaveBeenCalledTimes(1);
});

test('each navigation callback fires once for a real change', () => {
	const told = { onviewchange: vi.fn(), ondatechange: vi.fn(), onrangechange: vi.fn() };
	const { view } = open({ events: [], ...told }).calendar;
	flushSync(() => view.goTo('2026-03-04'));
	flushSync(() => view.setView('day-agenda'));
	expect(told.ondatechange.mock.calls).toEqual([[new Date(2026, 2, 4)]]);
	expect(told.onviewchange.mock.calls).toEqual([['day-agenda']]);
	expect(told.onrangechange.mock.calls.map(([{ start }]) => start)).toEqual([at(2), at(4)]);
});

test.each([true, false])('a drop stands if oneventchange says so: %s', async (verdict) => {
	const [oneventmove, oneventchange] = [vi.fn(), vi.fn(async () => verdict)];
	const { calendar } = open({ events: [event('a')], oneventchange, oneventmove });
	calendar.drag.begin('move', calendar.events.byId('a'));
	calendar.drag.move(slot(4, 9, 10));
	calendar.drag.commit();
	expect(calendar.events.byId('a').start).toEqual(at(4, 9));
	await settle();
	expect(oneventchange.mock.calls).toMatchObject([[{ kind: 'move', previous: event('a') }]]);
	expect(calendar.events.byId('a').start).toEqual(at(verdict ? 4 : 3, 9));
	expect(oneventmove).toHaveBeenCalledTimes(+verdict);
});

test("the selection and a drag follow a new event to the server's id", async () => {
	const { adapter, calls } = heldAdapter();
	const { calendar } = open({ adapter });
	await calls[0].answer();
	calendar.events.add(slot(3, 9, 10));
	calendar.selection.select(calendar.visibleEvents[0].id);
	calendar.drag.begin('move', calendar.visibleEvents[0]);
	await calls[0].answer({ id: 7, ...slot(3, 9, 10) });
	calendar.drag.move(slot(4, 9, 10));
	calendar.drag.commit();
	expect(calendar.selection.ids).toEqual(['7']);
	expect(calls[0].args.slice(0, 2)).toEqual(['7', slot(4, 9, 10)]);
});

const lunch = { blockedSlots: [{ start: '12:30', end: '1:30 PM', day: 2 }] };
const night = { blockedSlots: [{ start: 22, end: 6, date: '2026-03-03' }] };
const room = { blockedSlots: [{ start: 0, end: 24, resourceId: 1 }] };
test.each([
	[lunch, slot(3, 12, 13), false],
	[lunch, slot(3, 12, 12.5), true],
	[lunch, slot(3, 13.5, 14), true],
	[lunch, slot(4, 12, 13), true],
	[lunch, { start: new Date(2026, 2, 3), end: new Date(2026, 2, 4), allDay: true }, true],
	[night, slot(4, 5, 7), false],
	[night, slot(3, 5, 7), true],
	[room, { ...slot(3, 9, 10), resourceId: '1' }, false],
	[room, { ...slot(3, 9, 10), resourceId: '2' }, true],
	[{ disabledDates: ['2026-03-04'] }, slot(3, 23, 25), false],
	[{ disabledDates: ['2026-03-04'] }, slot(3, 23, 24), true],
	[{ minDuration: 30 }, slot(3, 9, 9.25), false],
	[{ minDuration: 30, maxDuration: 30 }, slot(3, 9, 9.5), true],
	[{ maxDuration: 60 }, slot(3, 9, 11), false]
])('with %j, %j can be booked: %s', async (limits, place, allowed) => {
	const { calendar } = open({ events: [], ...limits });
	calendar.drag.begin('create', place);
	expect(calendar.drag.valid).toBe(allowed);
	const outcome = await calendar.events.add(place).catch((error) => error);
	expect(outcome.name).toBe(allowed ? undefined : 'RuleViolationError');
});

test('an event that breaks the limits already can be renamed, and moved to open time', async () => {
	const limits = { disabledDates: ['2026-03-03'], maxDuration: 30 };
	const { calendar } = open({ events: [event('a')], ...limits });
	await calendar.events.update('a', { title: 'b' });
	await calendar.events.update('a', { start: at(4, 9) });
	expect(calendar.visibleEvents).toMatchObject([{ title: 'b', end: at(4, 10) }]);
});

test("a save that the store's rules refuse goes to onerror", async () => {
	const refusal = new RuleViolationError([{ ruleId: 'full', severity: 'error', message: 'Full' }]);
	const adapter = {
		fetchEvents: async () => [event('a')],
		deleteEvent: () => Promise.reject(refusal)
	};
	const onerror = vi.fn();
	const { calendar } = open({ adapter, onerror });
	await settle();
	calendar.features.get('editing').remove(calendar.events.byId('a'));
	await settle();
	expect(onerror).toHaveBeenCalledExactlyOnceWith(refusal);
	expect(titles(calendar)).toEqual(['a']);
});

test('slots close a list of resources, and together a whole day', async () => {
	const { events, destroy } = createCalendar({
		events: [],
		timezone: 'UTC',
		blockedSlots: [
			{ start: 0, end: 12, label: 'Closed' },
			{ start: 12, end: 24, resourceId: ['hall', 7] },
			{ start: 0, end: 24, resourceId: 'pool', label: 'Holiday' }
		]
	});
	const add = (resourceId) => events.add({ title: 'Fair', start: '2026-05-13', resourceId });
	for (const id of ['hall', '7']) await expect(add(id)).rejects.toThrow('Closed');
	await expect(add('pool')).rejects.toThrow('Holiday');
	await expect(add('yard')).resolves.toMatchObject({ allDay: true });
	destroy();
});

test('next, prev and today work apart from their store', () => {
	const now = () => new Date('2026-05-13T10:00Z');
	const { view, destroy } = createCalendar({ events: [], timezone: 'UTC', now });
	const { next, prev, today } = view;
	const dates = [next, next, prev, today].map((go) => (go(), view.focusDate.getDate()));
	expect(dates).toEqual([20, 27, 20, 13]);
	destroy();
});
