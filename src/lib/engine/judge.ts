import type { CalendarAdapter } from '../core/adapter.js';
import { EventIndex } from '../core/event-index.js';
import type { DateRange, TimelineEvent } from '../core/event.js';
import { readEvents } from '../core/read-event.js';
import { sortEvents, spanOf, type Span } from '../core/span.js';
import { getZone, type Zone } from '../core/zone.js';
import { checkChange } from '../rules/check.js';
import {
	enforce,
	type Rule,
	type RuleChange,
	type RuleContext,
	type Violation
} from '../rules/rule.js';
import { expandSeries } from './expansion.js';
import { idOfStep, type Step } from './plan.js';

/** What judging a change needs from its store. */
export interface Court<T> {
	rules: readonly Rule<T>[];
	/** Its `eventsIn` gives the loaded events. */
	context: RuleContext<T>;
	adapter: CalendarAdapter<T>;
	/** Whether the events of a span have been loaded. */
	covers(span: Span): boolean;
}

/** The rules' warnings on a change, and a second look if they asked about time that is not loaded. */
export interface Verdict {
	warnings: Violation[];
	review?: () => Promise<Violation[]>;
}

type Finder<T> = (span: Span, range: DateRange) => TimelineEvent<T>[];

/** What the rules say of each step, as if the others were done; `known` finds the events as they stand. */
export function violationsOfSteps<T>(
	steps: readonly Step<T>[],
	isUndo: boolean,
	{ rules, context }: Court<T>,
	known: Finder<T> = (_, range) => context.eventsIn(range)
): Violation[] {
	const zone = getZone(context.timezone);
	const ids = new Set(steps.map(idOfStep));
	const outcome = finderOver(
		steps.length > 1 ? steps.flatMap(({ after }) => (after?.id ? after : [])) : [],
		zone
	);
	return steps.flatMap((step) => {
		const own = idOfStep(step);
		const isOwn = ({ id, seriesId }: TimelineEvent<T>): boolean => id === own || seriesId === own;
		const eventsIn = (range: DateRange): TimelineEvent<T>[] => {
			const span = spanOf(range, zone);
			if (steps.length === 1) return known(span, range);
			const standing = known(span, range).filter(
				(event) =>
					isOwn(event) || !(ids.has(event.id) || (event.seriesId && ids.has(event.seriesId)))
			);
			return sortEvents([...standing, ...outcome(span).filter((event) => !isOwn(event))], zone);
		};
		return checkChange(rules, changeOf(step, isUndo), { ...context, eventsIn });
	});
}

/** Runs the rules on a change; throws if it breaks one. */
export function judge<T>(steps: readonly Step<T>[], isUndo: boolean, court: Court<T>): Verdict {
	const { context, adapter, covers } = court;
	const zone = getZone(context.timezone);
	const run = (known: Finder<T>): Violation[] => violationsOfSteps(steps, isUndo, court, known);

	let [from, to] = [Infinity, -Infinity];
	let unseen = false;
	const warnings = enforce(
		run((span, range) => {
			[from, to] = [Math.min(from, span.from), Math.max(to, span.to)];
			unseen ||= !covers(span);
			return context.eventsIn(range);
		})
	);
	if (!unseen) return { warnings };

	const review = async (): Promise<Violation[]> => {
		const range = { start: new Date(from), end: new Date(to) };
		let failure: Error | undefined;
		const onerror = (error: Error): void =>
			void (error.name === 'EventInputError' || (failure = error));
		const events = readEvents(
			await adapter.fetchEvents(range, { timezone: zone.name, onerror }),
			zone,
			onerror
		);
		// A source that did not answer may hold the very event that is in the way.
		if (failure) throw failure;
		return enforce(run(finderOver(events, zone)));
	};
	return { warnings, review };
}

function changeOf<T>({ before, after }: Step<T>, isUndo: boolean): RuleChange<T> {
	const type = isUndo ? 'undo' : !before ? 'create' : after ? 'update' : 'delete';
	return { type, event: (after ?? before) as TimelineEvent<T>, previous: before };
}

function finderOver<T>(
	events: readonly TimelineEvent<T>[],
	zone: Zone
): (span: Span) => TimelineEvent<T>[] {
	const index = new EventIndex<T>();
	for (const event of events) index.set(event.id, event);
	return (span) =>
		sortEvents(
			[...index.within(span), ...expandSeries(index.series, span, zone).occurrences.values()],
			zone
		);
}
