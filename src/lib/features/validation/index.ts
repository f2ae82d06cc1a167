import type { CalendarAdapter } from '../../core/adapter.js';
import type { DateRange, TimelineEvent } from '../../core/event.js';
import { sortEvents, spanOf, type Span } from '../../core/span.js';
import { getZone } from '../../core/zone.js';
import { checkChange } from '../../rules/check.js';
import {
	enforce,
	type Rule,
	type RuleChange,
	type RuleContext,
	type Violation
} from '../../rules/rule.js';
import { checkAgainst, finderOver, hullOf, type Finder } from '../../rules/standing.js';
import { idOfStep, type Step } from '../../engine/events/transaction.js';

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

/** What the rules say of each step, as if the others were done; `known` finds the events as they stand. */
export function violationsOfSteps<T>(
	steps: readonly Step<T>[],
	isUndo: boolean,
	{ rules, context }: Court<T>,
	known: Finder<T> = context.eventsIn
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
			if (steps.length === 1) return known(range);
			const standing = known(range).filter(
				(event) =>
					isOwn(event) || !(ids.has(event.id) || (event.seriesId && ids.has(event.seriesId)))
			);
			return sortEvents([...standing, ...outcome(range).filter((event) => !isOwn(event))], zone);
		};
		const isSplit = steps.some(({ splitFrom }) => splitFrom === own);
		return checkChange(rules, changeOf(step, isUndo), { ...context, eventsIn }, isSplit);
	});
}

/** Runs the rules on a change; throws if it breaks one. */
export function judge<T>(steps: readonly Step<T>[], isUndo: boolean, court: Court<T>): Verdict {
	const { context, adapter, covers } = court;
	const zone = getZone(context.timezone);
	const run = (known: Finder<T>): Violation[] => violationsOfSteps(steps, isUndo, court, known);

	let asked: DateRange | undefined;
	let unseen = false;
	const warnings = enforce(
		run((range) => {
			unseen ||= !covers(spanOf(range, zone));
			asked = hullOf(asked, range);
			return context.eventsIn(range);
		})
	);
	if (!unseen) return { warnings };
	return { warnings, review: () => checkAgainst(adapter, zone, run, asked).then(enforce) };
}

function changeOf<T>({ before, after }: Step<T>, isUndo: boolean): RuleChange<T> {
	const type = isUndo ? 'undo' : !before ? 'create' : after ? 'update' : 'delete';
	return { type, event: (after ?? before) as TimelineEvent<T>, previous: before };
}
