import type { CalendarAdapter } from '../../core/adapter.js';
import { ConcurrencyError, statusOf } from '../../core/errors.js';
import type { TimelineEvent } from '../../core/event.js';
import { rangeOfEvent } from '../../core/span.js';
import type { Zone } from '../../core/zone.js';
import { RuleViolationError } from '../../rules/rule.js';
import type { Step } from '../../engine/events/transaction.js';

/** Whether a failed write is known not to have been stored. */
export function isRefusal(error: unknown): boolean {
	const status = statusOf(error);
	return (
		error instanceof RuleViolationError ||
		error instanceof ConcurrencyError ||
		(status >= 400 && status < 500)
	);
}

/** Whether a series may have lost its end although the write that cut it failed. */
export async function mayBeCut<T>(
	step: Step<T>,
	adapter: CalendarAdapter<T>,
	zone: Zone
): Promise<boolean> {
	const before = step.before as TimelineEvent<T>;
	try {
		const options = { timezone: zone.name, fresh: true, onerror(): void {} };
		const { start, end } = rangeOfEvent(before, zone);
		const now = (await adapter.fetchEvents({ start, end }, options)).find(
			({ id }) => String(id) === before.id
		);
		return !!now && `${now.rrule}` !== `${before.rrule}`;
	} catch {
		return true;
	}
}
