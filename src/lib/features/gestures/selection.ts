import type { TimelineEvent } from '../../core/event.js';
import type { CalendarContext } from '../../ui/context/context.js';

/** Toggles an event's selection, and deselects events that are no longer shown. */
export function toggleSelection({ id }: TimelineEvent, context: CalendarContext): void {
	const { selection, gridEvents } = context.engine;
	const gone = selection.ids.filter((one) => !gridEvents.some((event) => event.id === one));
	for (const one of new Set([...gone, id])) selection.toggle(one);
	announceSelection(context);
}

/** Announces the number of selected events to screen readers. */
export function announceSelection({ announcer, engine }: CalendarContext): void {
	const { labels } = engine.display;
	announcer.say(`${labels.selected}: ${labels.nEvents(engine.selection.ids.length)}`);
}
