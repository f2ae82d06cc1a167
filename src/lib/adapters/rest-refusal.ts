import { ConcurrencyError } from '../core/errors.js';
import { RuleViolationError, type Violation } from '../rules/rule.js';
import { RequestError } from './request-error.js';

/** A failed write as the error that the server's store threw: a stale version, or broken rules. */
export function refusalOf(error: unknown): unknown {
	if (!(error instanceof RequestError)) return error;
	const { status, body, message } = error;
	if (status === 412) return Object.assign(new ConcurrencyError(message), { status, body });
	const listed = (body as { violations?: unknown } | undefined)?.violations;
	if (status !== 422 || !Array.isArray(listed) || !listed.length) return error;
	const violations = listed.map((one): Violation => ({
		ruleId: String(one?.ruleId ?? ''),
		severity: 'error',
		message: String(one?.message ?? message)
	}));
	return Object.assign(new RuleViolationError(violations), { status, body });
}
