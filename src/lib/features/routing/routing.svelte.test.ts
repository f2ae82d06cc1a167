import { flushSync } from 'svelte';
import { afterEach, expect, test, vi } from 'vitest';
import { createMemoryAdapter } from '../../adapters/memory.js';
import { createCalendar } from '../../calendar/create-calendar.js';

const events = [
	{ id: 'a', title: 'Yoga', category: 'Class', start: '2026-06-03T10:00Z' },
	{ id: 'b', title: 'Desk', category: 'Staff', start: '2026-06-04T10:00Z' }
];
const engines = [];
const isGone = ({ notices }) =>
	notices.list.some(({ message }) => /no longer exists/.test(message));

function open(more = {}) {
	const options = $state({
		adapter: createMemoryAdapter(events),
		timezone: 'UTC',
		now: () => new Date('2026-05-13T10:00Z'),
		...more
	});
	const engine = createCalendar(options);
	engines.push(engine);
	flushSync();
	return { engine, options };
}

afterEach(() => {
	for (const engine of engines.splice(0)) engine.destroy();
	history.replaceState(null, '', '/');
	vi.useRealTimers();
});

test('a route restores view, date, selection and filters, and an empty one the defaults', () => {
	const onroutechange = vi.fn();
	const { engine, options } = open({
		route: { view: 'month', date: '2026-06-03', event: 'a', hidden: ['Staff'] },
		onroutechange
	});
	expect([engine.view.title, engine.selection.ids]).toEqual(['June 2026', ['a']]);
	expect(engine.visibleEvents.map(({ id }) => id)).toEqual(['a']);
	options.route = { view: 'nonsense', date: 'soon' };
	flushSync();
	expect([engine.view.title, engine.selection.ids]).toEqual(['May 11 – 17, 2026', []]);
	expect(onroutechange).not.toHaveBeenCalled();
});

test('a router that answers late does not pull the calendar back', () => {
	const routes = [];
	const { engine, options } = open({ route: {}, onroutechange: (route) => routes.push(route) });
	for (let turns = 0; turns < 2; turns++) flushSync(() => engine.view.next());
	expect(routes.map(({ date }) => date)).toEqual(['2026-05-20', '2026-05-27']);
	for (const route of routes) {
		options.route = route;
		flushSync();
		expect(engine.view.title).toBe('May 25 – 31, 2026');
	}
	options.route = routes[0];
	flushSync();
	expect(engine.view.title).toBe('May 18 – 24, 2026');
});

test('a link finds an event that has moved, and says so of one that is gone', async () => {
	const moved = open({ route: { date: '2026-05-13', event: 'b' } }).engine;
	await vi.waitFor(() => expect(moved.view.title).toBe('Jun 1 – 7, 2026'));
	const lost = open({ route: { event: 'nobody' } }).engine;
	await vi.waitFor(() => expect(isGone(lost)).toBe(true));
	expect([moved.selection.ids, lost.selection.ids]).toEqual([['b'], []]);
});

test('a link that is put right is no step for the router, or Back could never leave it', async () => {
	const onroutechange = vi.fn();
	const { engine, options } = open({ route: { date: '2026-05-13', event: 'b' }, onroutechange });
	await vi.waitFor(() => expect(engine.view.title).toBe('Jun 1 – 7, 2026'));
	options.route = { event: 'nobody' };
	await vi.waitFor(() => expect(isGone(engine)).toBe(true));
	flushSync();
	expect(onroutechange).not.toHaveBeenCalled();
	flushSync(() => engine.view.next());
	expect([onroutechange.mock.calls.length, isGone(engine)]).toEqual([1, false]);
});

test('a route names the selected event only in its own period', async () => {
	const routes = [];
	const onroutechange = ({ date, event }) => routes.push([date, event]);
	const { engine } = open({ route: { date: '2026-06-03', event: 'a' }, onroutechange });
	await vi.waitFor(() => expect(engine.features.get('routing').link.pendingId).toBeUndefined());
	flushSync(() => engine.view.next());
	flushSync(() => engine.view.prev());
	expect(routes).toEqual([
		['2026-06-10', undefined],
		['2026-06-03', 'a']
	]);
});

test('syncUrl reads and writes the address, and keeps what else is in it', () => {
	history.replaceState({ mine: 1 }, '', '/plan?tab=2&view=month#top');
	const { engine } = open({ syncUrl: true });
	expect(engine.view.view).toBe('month');
	flushSync(() => engine.view.next());
	expect(location.search + location.hash).toBe('?tab=2&view=month&date=2026-06-13#top');
	flushSync(() => (engine.view.today(), engine.view.setView('week-planner')));
	expect([location.search, history.state]).toEqual(['?tab=2', { mine: 1 }]);
	history.replaceState(null, '', '/plan?date=2027-01-05');
	flushSync(() => dispatchEvent(new PopStateEvent('popstate')));
	expect(engine.view.title).toBe('Jan 4 – 10, 2027');
});

test('syncUrl that is turned on later keeps the period, unless the address names one', () => {
	const { engine, options } = open({ syncUrl: false });
	flushSync(() => engine.view.next());
	flushSync(() => (options.syncUrl = true));
	expect([engine.view.title, location.search]).toEqual(['May 18 – 24, 2026', '?date=2026-05-20']);
	flushSync(() => (options.syncUrl = false));
	history.replaceState(null, '', '/?date=2027-01-05');
	flushSync(() => (options.syncUrl = true));
	expect(engine.view.title).toBe('Jan 4 – 10, 2027');
});

test('a route that is handed in again unchanged does not take back what syncUrl wrote', () => {
	const { engine, options } = open({ route: {}, syncUrl: true });
	for (let turns = 0; turns < 2; turns++) {
		flushSync(() => engine.view.next());
		flushSync(() => dispatchEvent(new PopStateEvent('popstate')));
	}
	return new Promise((done) => setTimeout(done)).then(() => {
		options.route = {};
		flushSync();
		expect(engine.view.title).toBe('May 25 – 31, 2026');
	});
});

test('Back to the route that last came in is followed, by the option and by the address', () => {
	const routed = open({ route: {} });
	const synced = open({ syncUrl: true });
	for (const { engine } of [routed, synced]) flushSync(() => engine.view.next());
	history.replaceState(null, '', '/');
	addEventListener('popstate', () => Object.assign(routed.options, { route: {} }), { once: true });
	flushSync(() => dispatchEvent(new PopStateEvent('popstate')));
	for (const { engine } of [routed, synced]) expect(engine.view.title).toBe('May 11 – 17, 2026');
});

test.each([{ route: {} }, { syncUrl: true }])(
	'%o keeps a first search, and follows midnight',
	(more) => {
		const clock = $state({ now: new Date('2026-05-17T23:58Z') });
		const { engine } = open({ ...more, search: 'yoga', now: () => clock.now });
		expect(engine.filters.search).toBe('yoga');
		flushSync(() => (clock.now = new Date('2026-05-18T00:03Z')));
		expect(engine.view.title).toBe('May 18 – 24, 2026');
	}
);

test('syncUrl follows a route on another path, and leaves other parameters as written', () => {
	const { engine } = open({ syncUrl: true });
	history.replaceState(null, '', '/hall?flag&name=caf%E9&view=month');
	flushSync(() => dispatchEvent(new PopStateEvent('popstate')));
	flushSync(() => engine.view.next());
	expect(location.search).toBe('?flag&name=caf%E9&view=month&date=2026-06-13');
});

test("a link to today's date stays at midnight, and another page's parameters are ignored", () => {
	history.replaceState(null, '', '/?date=2026-05-17');
	const clock = $state({ now: new Date('2026-05-17T23:58Z') });
	const { engine } = open({ syncUrl: true, now: () => clock.now });
	flushSync(() => (clock.now = new Date('2026-05-18T00:03Z')));
	history.replaceState(null, '', '/shop?q=shoes&view=list');
	flushSync(() => dispatchEvent(new PopStateEvent('popstate')));
	expect([engine.view.title, engine.filters.search]).toEqual(['May 11 – 17, 2026', '']);
});

test('a view and date that were carried over from the address stay in it', () => {
	history.replaceState(null, '', '/?view=month&date=2026-05-20');
	const { engine } = open({ syncUrl: true, view: 'month', currentDate: '2026-05-20' });
	for (const step of ['prev', 'next']) flushSync(() => engine.view[step]());
	expect(location.search).toBe('?view=month&date=2026-05-20');
});

test('a linked event that arrives late is found', async () => {
	const route = { date: '2026-06-03', event: 'a' };
	const onroutechange = vi.fn();
	const { engine, options } = open({ adapter: undefined, events: [], route, onroutechange });
	await vi.waitFor(() => expect(isGone(engine)).toBe(true));
	options.events = events;
	flushSync();
	expect([isGone(engine), engine.selection.ids]).toEqual([false, ['a']]);
	expect(onroutechange).not.toHaveBeenCalled();
});

test('polling goes on after a load that never ends', async () => {
	vi.useFakeTimers();
	const fetchEvents = vi.fn(() => new Promise(() => {}));
	open({ adapter: { fetchEvents }, refreshInterval: 5000 });
	await vi.advanceTimersByTimeAsync(60_000);
	expect(fetchEvents).toHaveBeenCalledTimes(1);
	await vi.advanceTimersByTimeAsync(10_000);
	expect(fetchEvents).toHaveBeenCalledTimes(2);
});

test('a failed load is tried again when the page is seen again', async () => {
	const fetchEvents = vi.fn().mockRejectedValueOnce(new Error('Offline')).mockResolvedValue([]);
	const { engine } = open({ adapter: { fetchEvents } });
	await vi.waitFor(() => expect(engine.events.error).toBeTruthy());
	flushSync();
	document.dispatchEvent(new Event('visibilitychange'));
	await vi.waitFor(() => expect(engine.events.error).toBeNull());
});

test('refreshInterval polls while the page is seen, and never over a load under way', async () => {
	vi.useFakeTimers();
	const fetchEvents = vi.fn(() => new Promise((done) => setTimeout(done, 1500, [])));
	const { engine } = open({ adapter: { fetchEvents }, refreshInterval: 1000 });
	await vi.advanceTimersByTimeAsync(3900);
	expect(fetchEvents).toHaveBeenCalledTimes(2);
	const hidden = vi.spyOn(document, 'hidden', 'get').mockReturnValue(true);
	await vi.advanceTimersByTimeAsync(5000);
	expect(fetchEvents).toHaveBeenCalledTimes(2);
	hidden.mockReturnValue(false);
	document.dispatchEvent(new Event('visibilitychange'));
	expect(fetchEvents).toHaveBeenCalledTimes(3);
	engine.destroy();
	await vi.advanceTimersByTimeAsync(5000);
	expect(fetchEvents).toHaveBeenCalledTimes(3);
	hidden.mockRestore();
});

test('a router that takes seconds does not take back typed text', () => {
	vi.useFakeTimers();
	const routes = [];
	const { engine, options } = open({ route: {}, onroutechange: (route) => routes.push(route) });
	for (const text of ['y', 'yo']) flushSync(() => engine.filters.set(text));
	vi.advanceTimersByTime(3000);
	options.route = routes[0];
	flushSync();
	expect(engine.filters.search).toBe('yo');
});
