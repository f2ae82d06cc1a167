import type { TimelineEvent } from '../core/event.js';
import type { Stage } from '../stage/stage.svelte.js';

/** The draft of the drag under way as an event to draw; a new one has no id yet. */
export function draftEvent({ engine, theme }: Stage): TimelineEvent | undefined {
	const draft = engine.drag.draft ?? engine.edits.question?.draft;
	if (!draft) return;
	const { event, ...place } = draft;
	return {
		...(event ?? { id: '', title: engine.display.labels.newEvent, color: theme.colorAt(0) }),
		...place
	};
}
