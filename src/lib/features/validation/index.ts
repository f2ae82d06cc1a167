import type { CalendarAdapter } from '../../core/adapter.js';
import type { TimelineEvent } from '../../core/event.js';
import type { Span } from '../../core/span.js';
import { getZone } from '../../core/zone.js';
import { checkChanges } from '../../rules/check.js';
import {
	enforce,
	type Rule,
	type RuleChange,
	type RuleContext,
	type Violation
} from '../../rules/rule.js';
import type { StoredEvents } from '../../rules/finder.js';
import { checkAgainst } from '../../rules/load.js';
import { idOfStep, type Step } from '../../engine/events/transaction.js';

/** What judging a change needs from its store. */
export interface Court<T> {
	rules: readonly Rule<T>[];
	context: Omit<RuleContext<T>, 'eventsIn'>;
	loaded: StoredEvents<T>;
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
	{ rules, context, loaded }: Court<T>,
	known: StoredEvents<T> = loaded
): Violation[] {
	const writes = steps.map((step) => ({
		...changeOf(step, isUndo),
		handsOver: steps.some(({ splitFrom }) => splitFrom === idOfStep(step))
	}));
	return checkChanges(rules, writes, context, known);
}

/** Runs the rules on a change; throws if it breaks one. */
export function judge<T>(steps: readonly Step<T>[], isUndo: boolean, court: Court<T>): Verdict {
	const { context, adapter, covers } = court;
	const zone = getZone(context.timezone);
	const run = (known: StoredEvents<T>): Violation[] =>
		violationsOfSteps(steps, isUndo, court, known);

	let unseen = false;
	const warnings = enforce(
		run((span) => {
			unseen ||= !covers(span);
			return court.loaded(span);
		})
	);
	if (!unseen) return { warnings };
	return { warnings, review: () => checkAgainst(adapter, zone, run).then(enforce) };
}

function changeOf<T>({ before, after }: Step<T>, isUndo: boolean): RuleChange<T> {
	const type = isUndo ? 'undo' : !before ? 'create' : after ? 'update' : 'delete';
	return { type, event: (after ?? before) as TimelineEvent<T>, previous: before };
}
