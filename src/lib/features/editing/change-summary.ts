import type { EventData } from '../../core/event.js';
import type { Saved } from './saves.svelte.js';
import type { Localization } from '../../rules/rule.js';
import { titleOf } from '../../ui/events/event-text.js';

const DEEDS = {
	create: 'eventCreated',
	move: 'eventMoved',
	resize: 'eventChanged',
	edit: 'eventChanged',
	delete: 'eventDeleted'
} as const;

/** A saved change in a few words. */
export function deedOf({ kind, events }: Saved<EventData>, localization: Localization): string {
	const { labels } = localization;
	if (kind === 'undo' || kind === 'redo') return labels[kind === 'undo' ? 'undone' : 'redone'];
	return labels[DEEDS[kind]](
		events.length > 1 ? labels.nEvents(events.length) : titleOf(events[0], localization)
	);
}
