import { dayToDate, type Day } from '../../core/day.js';
import type { TimelineEvent } from '../../core/event.js';
import type { Engine } from '../../engine/engine.svelte.js';
import type { SharedProps } from './props.js';

interface Host<T> {
	engine: Engine<T>;
	props: SharedProps<T>;
}

/** Selects an event and hands it to the app, or else to the editor. */
export function openEvent<T>(event: TimelineEvent<T>, { engine, props }: Host<T>): void {
	engine.selection.select(event.id);
	if (props.oneventclick) props.oneventclick(event);
	else engine.features.use('editor', (editor) => editor.open(event));
}

/** Goes to a day, in a view of one day if the calendar has one. */
export function openDay<T>(day: Day, { engine: { selection, view }, props }: Host<T>): void {
	const [shortest] = ['day', 'week', 'month'].flatMap((period) =>
		(props.views ?? []).filter(({ granularity }) => granularity === period)
	);
	view.goTo(dayToDate(day));
	if (shortest && shortest.granularity !== view.granularity) view.setView(shortest.id);
	else selection.selectDate(dayToDate(day));
}
