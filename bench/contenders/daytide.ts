import { Calendar, createMemoryAdapter } from 'daytide';
import { mount as mountComponent } from 'svelte';
import type { Mounted, Stage } from '../types.js';

const VIEWS = { week: 'week-planner', month: 'month' };

export function mount(target: HTMLElement, { view, events, now }: Stage): Mounted {
	const { engine } = mountComponent(Calendar, {
		target,
		props: {
			adapter: createMemoryAdapter(events),
			view: VIEWS[view],
			height: innerHeight,
			now: () => now
		}
	});
	return {
		next: () => engine.view.next(),
		move: ({ id, start, end }) => engine.events.update(id, { start, end }),
		elementOf: (id) => target.querySelector(`[data-event-id="${id}"]`)
	};
}
