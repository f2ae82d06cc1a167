import { afterEach, expect, onTestFinished, test, vi } from 'vitest';
import { createMemoryAdapter } from '../adapters/memory.js';
import type { CalendarOptions } from './options/options.js';
import { createCalendar } from '../calendar/create-calendar.js';

const settle = () => new Promise((resolve) => setTimeout(resolve));
afterEach(() => void vi.unstubAllGlobals());

async function start(options: CalendarOptions = {}) {
	const calendar = createCalendar({
		adapter: createMemoryAdapter([
			{ id: 'night', start: '2026-05-13T23:00', end: '2026-05-14T01:00' },
			{ id: 'trip', start: '2026-05-17', end: '2026-05-19' }
		]),
		timezone: 'Asia/Tokyo',
		now: () => new Date('2026-05-13T20:00Z'),
		...options
	});
	onTestFinished(() => calendar.destroy());
	await settle();
	return calendar;
}

test('cells are weeks of days in the display zone, each with the events that touch it', async () => {
	const calendar = await start({ view: 'month' });
	calendar.selection.selectDate('2026-05-20');
	const cells = calendar.cells.flat();
	const dates = (keep: (cell: (typeof cells)[0]) => unknown) =>
		cells.filter(keep).map(({ date }) => date.getDate());
	expect(new Set(calendar.cells.map((row) => `${row[0].date.getDay()} ${row.length}`))).toEqual(
		new Set(['1 7'])
	);
	expect(dates((cell) => cell.events.length)).toEqual([13, 14, 17, 18]);
	expect(dates((cell) => cell.isToday)).toEqual([14]);
	expect(dates((cell) => cell.isSelected)).toEqual([20]);
	expect(dates((cell) => cell.isCurrentMonth)).toHaveLength(31);
});

test.each([
	[{ view: 'day-planner' }, [1]],
	[{ days: 5 }, [5]],
	[{ hideDays: [6, 7] }, [5]],
	[{ view: 'month', hideDays: [2, 3, 4, 5, 6, 7], initialDate: '2026-06-10' }, [1, 1, 1, 1, 1]]
])('the rows of %j have the lengths %j', async (options, lengths) => {
	expect((await start(options)).cells.map((row) => row.length)).toEqual(lengths);
});

test('the state is one object until a change, and changes made together are told once', async () => {
	const { getState, subscribe, view, selection } = await start();
	const before = getState();
	const listener = vi.fn();
	const stop = subscribe(listener);
	await settle();
	expect(getState()).toBe(before);
	view.next();
	selection.select('trip');
	expect(getState()).toMatchObject({ selectedIds: ['trip'], events: [{ id: 'trip' }] });
	await settle();
	listener.mockClear();
	selection.clear();
	selection.selectDate('2026-05-20');
	await settle();
	expect(listener).toHaveBeenCalledOnce();
	expect(listener.mock.calls[0][0]).toBe(getState());
	selection.clear();
	stop();
	await settle();
	expect(listener).toHaveBeenCalledOnce();
});

test('a selector tells only of a real change, and its listener may write', async () => {
	const calendar = await start();
	const listener = vi.fn(() => calendar.selection.select('trip'));
	calendar.subscribeToSelector((state) => state.events.map(({ id }) => id), listener);
	await calendar.events.refresh();
	calendar.view.goTo('2026-05-12');
	await settle();
	await calendar.events.remove('night');
	await settle();
	expect(listener.mock.calls).toEqual([[['trip'], ['night', 'trip']]]);
	expect(calendar.getState().selectedIds).toEqual(['trip']);
});

test('a selector that throws harms no subscription, not even its own', async () => {
	const calendar = await start();
	const thrown: unknown[] = [];
	vi.stubGlobal('queueMicrotask', (task: () => void) =>
		Promise.resolve()
			.then(task)
			.catch((error) => thrown.push(error))
	);
	const [first, other] = [vi.fn(), vi.fn()];
	calendar.subscribeToSelector((state) => state.events[0].id, first);
	calendar.subscribeToSelector((state) => state.title, other);
	for (const date of ['2027-01-01', '2026-05-18']) {
		calendar.view.goTo(date);
		await settle();
	}
	expect(thrown[0]).toBeInstanceOf(TypeError);
	expect(first.mock.calls).toEqual([['trip', 'night']]);
	expect(other).toHaveBeenCalledTimes(2);
});

test('plugins start in order and end once in reverse, and listeners end with them', async () => {
	const log: string[] = [];
	const plugin = (name: string) => () => (log.push(name), () => log.push(`end ${name}`));
	const calendar = await start({
		plugins: [plugin('a'), (engine) => void engine.subscribe(() => log.push('told')), plugin('b')]
	});
	expect(log.splice(0).slice(0, 2)).toEqual(['a', 'b']);
	calendar.view.next();
	calendar.destroy();
	calendar.destroy();
	await settle();
	expect(log).toEqual(['end b', 'end a']);
});
