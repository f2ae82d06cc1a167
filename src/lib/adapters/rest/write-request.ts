import type { WriteOptions } from '../../core/adapter.js';
import { ConcurrencyError } from '../../core/errors.js';
import { RuleViolationError, type Violation } from '../../rules/rule.js';
import type { HttpClient } from '../request.js';
import { RequestError } from '../request-error.js';
import { requestJson, type JsonResponse } from './request.js';
import { withQuery } from './url.js';

const MAX_OVERRIDE_KEYS = 40;

/** Sends a write with its conditions; a stale version or a broken rule gets its own error class. */
export function requestWrite(
	client: HttpClient,
	method: string,
	address: string,
	{ expectedVersion, commandId, splitFrom, continuedBy, overrideKeys }: WriteOptions = {},
	body?: string
): Promise<JsonResponse> {
	// The body holds all exceptions anyway, and servers limit the length of an address.
	const keys = overrideKeys && overrideKeys.length <= MAX_OVERRIDE_KEYS ? overrideKeys : undefined;
	const url = withQuery(address, { splitFrom, continuedBy, overrideKeys: keys });
	const headers = {
		'If-Match': (expectedVersion ?? undefined) === undefined ? undefined : `"${expectedVersion}"`,
		// A header holds only ASCII.
		'Idempotency-Key': commandId?.toString().replace(/[^ -~]+/g, encodeURIComponent)
	};
	return requestJson(client, { method, url, headers, body }).catch((error) => {
		throw error instanceof RequestError ? toRefusal(error) : error;
	});
}

function toRefusal(error: RequestError): Error {
	const { status, body, message, serverMessage } = error;
	const details = { status, body, serverMessage };
	if (status === 412) return Object.assign(new ConcurrencyError(message), details);
	const listed = Object(body).violations;
	if (status !== 422 || !Array.isArray(listed) || !listed.length) return error;
	const violations = listed.map((one): Violation => ({
		ruleId: String(one?.ruleId ?? ''),
		severity: 'error',
		message: String(one?.message ?? message)
	}));
	return Object.assign(new RuleViolationError(violations), details);
}
