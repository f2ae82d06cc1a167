import { statusOf, toError, wordsIn } from '../core/errors.js';
import type { CalendarLabels } from '../core/labels.js';

// The messages of these errors are written for developers, with ids, paths or positions in them.
const TECHNICAL = /^(Request|EventInput|Type|Range|Syntax|Reference|Abort|Timeout|Network)Error$/;

/** Whether an error says that a request got no answer, so that it may or may not have arrived. */
export function isUnanswered(thrown: unknown): boolean {
	const { name, message } = toError(thrown);
	// `fetch` reports a network failure as a TypeError, in each browser's own words.
	if (name === 'TypeError') return /fetch|network|load failed/i.test(message);
	return !statusOf(thrown) && /^(Request|Offline|Abort|Timeout|Network)Error$/.test(name);
}

/**
 * Explains a failure to the person at the screen, in the words of the server or the app if they
 * gave any, and otherwise with a label. The result is empty if there is nothing useful to say.
 */
export function describeError(thrown: unknown, labels: CalendarLabels): string {
	const { name, message } = toError(thrown);
	const { serverMessage, violations } = Object(thrown);
	if (name === 'ConcurrencyError') return labels.changedElsewhere;
	if (name === 'RuleViolationError') return violations[0]?.message ?? '';
	if (isUnanswered(thrown)) return labels.unreachable;
	if (serverMessage) return serverMessage;
	if (thrown instanceof Error && !TECHNICAL.test(name)) return message;
	const words = !(thrown instanceof Error) && wordsIn(thrown);
	if (words) return words;
	const status = statusOf(thrown);
	if (status === 429) return labels.tooManyRequests;
	return status === 401 || status === 403 ? labels.notAllowed : '';
}
