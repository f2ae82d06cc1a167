import { Calendar, createMemoryAdapter, type CalendarAdapter } from 'daytide';
import { mount, tick } from 'svelte';
import { stageWeeks } from '../weeks.js';

const ADAPTERS: Record<string, (pages: number) => CalendarAdapter> = {
	// This adapter stores nothing, so only the calendar's memory is measured.
	fetched() {
		const { events } = stageWeeks({ perWeek: 200, after: 0 });
		const monday = Date.UTC(2026, 4, 11);
		return {
			fetchEvents: async ({ start: from }) =>
				events.map(({ id, title, start, end }) => ({
					id: `${+from} ${id}`,
					title,
					start: +start + +from - monday,
					end: +end + +from - monday
				}))
		};
	},
	memory: (pages) => createMemoryAdapter(stageWeeks({ perWeek: 100, after: pages }).events)
};

/** Mounts a calendar with events in every week, and gives the function that pages it. */
function prepare(source: string, pages: number) {
	const { now } = stageWeeks({ perWeek: 0 });
	const props = { adapter: ADAPTERS[source](pages), height: innerHeight, now: () => now };
	const { engine } = mount(Calendar, { target: document.body, props });
	return async (times: number) => {
		for (let page = 0; page < times; page++) {
			engine.view.next();
			await tick();
			await new Promise(requestAnimationFrame);
			if (!document.querySelector('[data-part="event"]')) throw new Error('A week is empty.');
		}
	};
}

Object.assign(window, { prepare });
