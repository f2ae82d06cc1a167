import type { EventData } from '../../core/event.js';
import type { Saved } from './user-changes.svelte.js';
import type { Localization } from '../../rules/rule.js';
import { titleOf } from '../../ui/events/event-text.js';

const LABELS = {
	create: 'eventCreated',
	move: 'eventMoved',
	resize: 'eventChanged',
	edit: 'eventChanged',
	delete: 'eventDeleted'
} as const;

/** A saved change in a few words. */
export function summarize({ kind, events }: Saved<EventData>, localization: Localization): string {
	const { labels } = localization;
	if (kind === 'undo' || kind === 'redo') return labels[kind === 'undo' ? 'undone' : 'redone'];
	return labels[LABELS[kind]](
		events.length > 1 ? labels.nEvents(events.length) : titleOf(events[0], localization)
	);
}
