import { RequestError } from '../adapters/request-error.js';
import { ConcurrencyError, EventInputError, statusOf } from '../core/errors.js';
import { RuleViolationError } from '../rules/rule.js';

const TITLES = {
	400: 'Bad Request',
	403: 'Forbidden',
	404: 'Not Found',
	405: 'Method Not Allowed',
	409: 'Conflict',
	412: 'Precondition Failed',
	413: 'Content Too Large',
	415: 'Unsupported Media Type',
	422: 'Unprocessable Content',
	500: 'Internal Server Error'
};

/** A refusal whose message is meant for the client. */
export class Problem extends Error {
	readonly status: keyof typeof TITLES;
	readonly members: Record<string, unknown>;
	readonly headers: Record<string, string>;

	constructor(
		status: keyof typeof TITLES,
		detail: string,
		members: Record<string, unknown> = {},
		headers: Record<string, string> = {}
	) {
		super(detail);
		this.status = status;
		this.members = members;
		this.headers = headers;
	}

	/** The problem as RFC 9457 writes it. */
	toResponse(): Response {
		const { status, message: detail, members, headers } = this;
		return new Response(
			JSON.stringify({ type: 'about:blank', title: TITLES[status], status, detail, ...members }),
			{
				status,
				headers: {
					...headers,
					'content-type': 'application/problem+json',
					'cache-control': 'no-store'
				}
			}
		);
	}
}

/** What the client may know of a failure; any other goes to `report`, and the client learns nothing of it. */
export function problemOf(thrown: unknown, report: (thrown: unknown) => void): Problem {
	if (thrown instanceof Problem) return thrown;
	if (thrown instanceof EventInputError)
		return new Problem(400, thrown.message, { field: thrown.field });
	if (thrown instanceof ConcurrencyError)
		return new Problem(412, 'The event has been changed by someone else');
	if (thrown instanceof RuleViolationError) {
		const violations = thrown.violations.map(({ ruleId, severity, message, cause }) => {
			if (cause) report(cause);
			return {
				ruleId,
				severity,
				message: cause ? `Rule "${ruleId}" could not be checked` : message
			};
		});
		return new Problem(422, violations.map(({ message }) => message).join('; '), { violations });
	}
	const status = statusOf(thrown);
	if (status === 404) return new Problem(404, 'There is no such event');
	if (status === 409) {
		// The message of another server's refusal names that server's address.
		const isOwn = thrown instanceof Error && !(thrown instanceof RequestError);
		return new Problem(409, isOwn ? thrown.message : 'The change conflicts with the stored events');
	}
	report(thrown);
	return new Problem(500, 'Something went wrong on the server');
}
