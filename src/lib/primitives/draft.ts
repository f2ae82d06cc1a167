import type { TimelineEvent } from '../core/event.js';
import type { Stage } from '../stage/stage.svelte.js';

/** The draft of the drag under way as an event to draw; a new one has no id yet. */
export function draftEvent({ engine, theme }: Stage): TimelineEvent | undefined {
	if (!engine.drag.draft) return;
	const { event, ...place } = engine.drag.draft;
	return {
		...(event ?? { id: '', title: engine.display.labels.newEvent, color: theme.colorAt(0) }),
		...place
	};
}
