import { fireEvent, render, screen } from '@testing-library/svelte';
import { mount, tick, unmount } from 'svelte';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import Calendar from './Calendar.svelte';

const lists = () => [
	{ id: 'a', title: 'Standup', start: '2026-03-03T09:00' },
	{ id: 'b', title: 'Review', start: '2026-03-10T09:00' }
];
const base = { timezone: 'UTC', initialDate: '2026-03-03' };
const button = (name) => screen.queryByRole('button', { name });
const show = (props) => render(Calendar, { props: { ...base, events: lists(), ...props } });

beforeEach(() => {
	vi.spyOn(console, 'warn');
	vi.spyOn(console, 'error');
});
afterEach(() => {
	const said = [...console.warn.mock.calls, ...console.error.mock.calls];
	vi.restoreAllMocks();
	expect(said).toEqual([]);
});

test("it shows an adapter's events, and pages", async () => {
	show({ events: undefined, adapter: { fetchEvents: async () => lists() } });
	await screen.findByRole('button', { name: /Standup/ });
	await fireEvent.click(button('Next week'));
	await screen.findByRole('button', { name: /Review/ });
	expect(button(/Standup/)).toBeNull();
});

test('a click on an event reaches the app', async () => {
	const oneventclick = vi.fn();
	show({ oneventclick });
	await fireEvent.click(button(/Standup/));
	expect(oneventclick.mock.calls).toMatchObject([
		[{ id: 'a', start: new Date('2026-03-03T09:00Z') }]
	]);
});

test('bind:events goes both ways', async () => {
	const app = $state({ events: lists() });
	const props = {
		...base,
		get events() {
			return app.events;
		},
		set events(next) {
			app.events = next;
		}
	};
	const target = document.body.appendChild(document.createElement('div'));
	const calendar = mount(Calendar, { target, props });
	await tick();
	await calendar.engine.events.update('a', { title: 'Sync' });
	expect(app.events.map(({ title }) => title)).toEqual(['Sync', 'Review']);
	app.events.push({ id: 'c', title: 'Lunch', start: '2026-03-04T12:00' });
	await tick();
	expect([!!button(/Sync/), !!button(/Lunch/)]).toEqual([true, true]);
	await unmount(calendar);
	target.remove();
});

test.each([{}, { defaultView: 'week-agenda' }])(
	'new props do not reset navigation, starting from %j',
	async (props) => {
		const { component, rerender } = show(props);
		await fireEvent.click(button('Next week'));
		component.engine.view.setView('day-agenda');
		await tick();
		await rerender({ events: [{ id: 'c', title: 'Lunch', start: '2026-03-10T12:00' }] });
		expect(component.engine.view.focusDate).toEqual(new Date(2026, 2, 10));
		expect(component.engine.view.view).toBe('day-agenda');
		expect(component.engine.visibleEvents).toMatchObject([{ id: 'c' }]);
		await rerender({ view: 'week-agenda', currentDate: '2026-04-01' });
		expect(component.engine.view.focusDate).toEqual(new Date(2026, 3, 1));
		expect(component.engine.view.view).toBe('week-agenda');
	}
);

test('new props undo neither the edits nor the view of a calendar that binds nothing', async () => {
	const { component, rerender } = show({ view: 'week-planner' });
	await component.engine.events.update('a', { title: 'Sync' });
	component.engine.view.setView('month');
	await tick();
	await rerender({ locale: 'en-GB' });
	expect(component.engine.view.view).toBe('month');
	expect(component.engine.visibleEvents.map(({ title }) => title)).toEqual(['Sync', 'Review']);
});

test('a list that is not bound still shows its changes after the user has edited', async () => {
	const events = $state(lists());
	const { engine } = show({ events, view: 'month' }).component;
	const shown = () =>
		engine.visibleEvents.map(({ title, start }) => `${title} ${start.getUTCDate()}`);
	await engine.events.update('a', { start: '2026-03-04T09:00', end: '2026-03-04T10:00' });
	await engine.events.add({ id: 'mine', title: 'Walk', start: '2026-03-20T09:00' });
	await engine.events.remove('b');
	events.push({ id: 'c', title: 'Lunch', start: '2026-03-05T12:00' });
	events[0].title = 'Sync';
	await tick();
	expect(shown()).toEqual(['Sync 4', 'Lunch 5', 'Walk 20']);
	await engine.events.undo();
	events.shift();
	await tick();
	expect(shown()).toEqual(['Lunch 5', 'Review 10', 'Walk 20']);
	expect(events.map(({ id }) => id)).toEqual(['b', 'c']);
});
