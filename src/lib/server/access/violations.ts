import type { TimelineEvent } from '../../core/event.js';
import type { RuleViolationError, Violation } from '../../rules/rule.js';
import type { Context } from '../context.js';
import { Problem } from '../problem.js';
import { busyOnly } from './present.js';

/** The 422 for broken rules, whose messages say no more of other events than the caller may see. */
export async function toRuleProblem<T>(
	error: RuleViolationError,
	context: Context<T>
): Promise<Problem> {
	const violations = [];
	for (const violation of error.violations) {
		const { ruleId, severity, cause } = violation;
		if (cause) context.report(cause);
		const message = cause
			? `Rule "${ruleId}" could not be checked`
			: await messageFor(violation, context);
		violations.push({ ruleId, severity, message });
	}
	return new Problem(422, violations.map(({ message }) => message).join('; '), { violations });
}

async function messageFor<T>(violation: Violation, { access }: Context<T>): Promise<string> {
	if (await access.seesEverything()) return violation.message;
	const mayRead = await access.may('read');
	const present = async (event: TimelineEvent<unknown>): Promise<TimelineEvent<T> | undefined> =>
		mayRead ? access.present(event as TimelineEvent<T>) : undefined;
	const { ruleId, message, conflict, reword } = violation;
	if (conflict || ruleId === 'no-overlap') {
		const shown = conflict && (await present(conflict));
		return shown && shown.title === conflict.title ? message : 'That time is taken';
	}
	if (!reword) return message;

	// The rule runs once to find the stored events that it reads, and again on what is shown of them.
	const read: TimelineEvent<unknown>[] = [];
	reword((event) => (read.push(event), event));
	if (!read.length) return message;
	const shown = new Map<string, TimelineEvent<T> | undefined>();
	for (const event of read) shown.set(keyOf(event), await present(event));
	const ids = [...new Set(read.map(({ id }) => id))];
	const anonymous = (event: TimelineEvent<unknown>): TimelineEvent<unknown> => ({
		...busyOnly(event),
		id: `#${ids.indexOf(event.id) + 1}`,
		seriesId: undefined
	});
	return (
		reword((event) => shown.get(keyOf(event)) ?? anonymous(event)) ?? 'This change is not allowed'
	);
}

// An update has two states of one event.
function keyOf(event: TimelineEvent<unknown>): string {
	return JSON.stringify(event);
}
