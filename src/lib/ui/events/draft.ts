import type { TimelineEvent } from '../../core/event.js';
import type { Stage } from '../context/context.svelte.js';

/** The events of the drag under way, as they would be; a new one has no id yet. */
export function draftEvents(stage: Stage): TimelineEvent[] {
	const { engine, paints } = stage;
	const draft = engine.drag.draft ?? engine.edits.question?.draft ?? stage.picked;
	if (!draft) return [];
	const events = engine.edits.stepsOf(draft).map(({ after }) => after);
	if (draft.event || draft.fields) return events;
	return [{ ...events[0], title: engine.display.labels.newEvent, color: paints.automatic() }];
}

/** Puts the bars of drafts in the lanes that their events have among those shown, if they have one. */
export function inLanesOf<B extends { event: TimelineEvent; lane: number }>(
	shown: readonly B[],
	drafts: B[]
): B[] {
	return drafts.map((bar) => ({
		...bar,
		lane: shown.find(({ event }) => event.id === bar.event.id)?.lane ?? bar.lane
	}));
}
