import type { TimelineEvent } from '../../core/event.js';
import type { CalendarContext } from '../../ui/context/context.js';

/** Adds an event to the selection or takes it out, and drops those that are no longer on screen. */
export function toggleSelection({ id }: TimelineEvent, context: CalendarContext): void {
	const { selection, gridEvents } = context.engine;
	const gone = selection.ids.filter((one) => !gridEvents.some((event) => event.id === one));
	for (const one of new Set([...gone, id])) selection.toggle(one);
	announceSelection(context);
}

/** Has screen readers say how many events are selected. */
export function announceSelection({ announcer, engine }: CalendarContext): void {
	const { labels } = engine.display;
	announcer.say(`${labels.selected}: ${labels.nEvents(engine.selection.ids.length)}`);
}
