import { show } from '../../core/errors.js';
import type { EventInput, TimelineEvent } from '../../core/event.js';
import { applyPatch } from '../../core/patch.js';
import { hasId, readEvent } from '../../core/read-event.js';
import type { Zone } from '../../core/zone.js';
import { editSeries, type Scope } from '../../recurrence/edit-series.js';
import { withExceptionsKept } from '../../recurrence/follow-exceptions.js';
import { pinZone } from '../../recurrence/pin-zone.js';

/** What someone wants done: a new event, or a patch for a loaded one, where `null` deletes it. */
export type Intent<T> =
	| { input: EventInput<T> }
	| {
			id: string;
			patch: Partial<EventInput<T>> | null;
			scope?: Scope;
			/** The version that the user saw when they began, if not the present one. */
			seen?: number;
			/** The `COUNT` in the patch is that of the whole series, whatever the scope. */
			countsAll?: boolean;
	  };

/** One write to an adapter: with no `before` it creates, and with no `after` it deletes. */
export interface Step<T> {
	before?: TimelineEvent<T>;
	after?: TimelineEvent<T>;
	/** The id of a new event is only for show, and the adapter is to give it one. */
	unnamed?: boolean;
	/** The id of the series whose rest a new one holds. */
	splitFrom?: string;
}

/** The writes for some intents, and each intent as the user sees it, with occurrences as such. */
export interface Plan<T> {
	steps: Step<T>[];
	changes: { event: TimelineEvent<T>; previous?: TimelineEvent<T> }[];
}

/** The id of the event that a step is about. */
export function idOfStep({ before, after }: Step<unknown>): string {
	return ((before ?? after) as TimelineEvent<unknown>).id;
}

/** The steps that take back others. */
export function reversed<T>(steps: readonly Step<T>[]): Step<T>[] {
	return steps.map(({ before, after }) => ({ before: after, after: before })).reverse();
}

/** Works out the writes for some intents; `newId` starts the ids that new events show with. */
export function planFor<T>(
	intents: readonly Intent<T>[],
	byId: (id: string) => TimelineEvent<T> | undefined,
	zone: Zone,
	newId: string
): Plan<T> {
	const added: Step<T>[] = [];
	const changed = new Map<string, Step<T>>();
	const add = (event: TimelineEvent<T>, unnamed: boolean, splitFrom?: string): TimelineEvent<T> => {
		const after = unnamed
			? { ...event, id: added.length ? `${newId}-${added.length}` : newId }
			: event;
		added.push({ after, unnamed, splitFrom });
		return after;
	};
	const put = (before: TimelineEvent<T>, after: TimelineEvent<T> | undefined): void =>
		void changed.set(before.id, { before: changed.get(before.id)?.before ?? before, after });

	const changes = intents.map((intent) => {
		if ('input' in intent) {
			const event = readEvent(intent.input, zone);
			if (byId(event.id) && hasId(intent.input))
				throw new Error(`An event with the id ${show(event.id)} exists already`);
			return { event: add(event, !hasId(intent.input)) };
		}
		const { id, patch, scope = 'this', seen, countsAll } = intent;
		const asSeen = (event: TimelineEvent<T>): TimelineEvent<T> =>
			seen === undefined ? event : { ...event, version: seen };
		const previous = byId(id);
		if (!previous) throw new Error(`No event with the id ${show(id)} is loaded`);
		const event = patch ? patched(previous, patch, zone) : previous;
		const series = seriesOf(previous, byId);
		if (!series) put(asSeen(previous), patch ? event : undefined);
		else {
			const edit = editSeries(
				changed.get(series.id)?.after ?? series,
				previous,
				patch,
				scope,
				zone,
				countsAll
			);
			put(asSeen(series), edit.kept);
			if (edit.added) add(edit.added, true, series.id);
		}
		return { event, previous };
	});
	// New events go first, so that a split that fails halfway has lost nothing.
	const steps = [...added, ...changed.values()];
	for (const step of steps) step.after &&= pinZone(step.after, step.before, zone);
	return { steps, changes };
}

function patched<T>(
	event: TimelineEvent<T>,
	patch: Partial<EventInput<T>>,
	zone: Zone
): TimelineEvent<T> {
	const next = applyPatch(event, patch, zone);
	const moves = +next.start !== +event.start || next.timezone !== event.timezone;
	return moves && event.overrides && !('overrides' in patch) && !next.allDay === !event.allDay
		? withExceptionsKept(event, next, zone)
		: next;
}

/** The loaded series behind an occurrence; one that an adapter has expanded itself has none. */
export function seriesOf<T>(
	{ id, seriesId }: TimelineEvent<T>,
	byId: (id: string) => TimelineEvent<T> | undefined
): TimelineEvent<T> | undefined {
	return seriesId && id.startsWith(`${seriesId}@`) ? byId(seriesId) : undefined;
}
