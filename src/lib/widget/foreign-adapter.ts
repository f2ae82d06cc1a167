import type { CalendarAdapter, FetchOptions } from '../core/adapter.js';
import { ConcurrencyError, EventInputError, OfflineError } from '../core/errors.js';
import { RuleViolationError } from '../rules/rule.js';

const CLASSES: Record<string, { prototype: Error } | undefined> = {
	ConcurrencyError,
	EventInputError,
	OfflineError,
	RuleViolationError
};

/**
 * An adapter whose errors are of the widget's own classes. One from `daytide/core` throws their
 * twins, which the calendar would not know for a conflict, a refusal or a lost network.
 */
export function withOwnErrors(adapter: CalendarAdapter): CalendarAdapter {
	return new Proxy({} as CalendarAdapter, {
		get(_, name: keyof CalendarAdapter): unknown {
			const method = adapter[name] as ((...values: unknown[]) => unknown) | undefined;
			if (typeof method !== 'function') return method;
			return (...values: unknown[]): unknown => {
				if (/^(fetch|peek)Events$/.test(name)) values[1] = reporting(values[1] as FetchOptions);
				const result = method.apply(adapter, values);
				return result instanceof Promise
					? result.catch((error) => Promise.reject(owned(error)))
					: result;
			};
		}
	});
}

function reporting(options: FetchOptions | undefined): FetchOptions | undefined {
	const onerror = options?.onerror;
	return onerror ? { ...options, onerror: (error) => onerror(owned(error)) } : options;
}

function owned(error: Error): Error {
	const prototype = CLASSES[error?.name]?.prototype;
	if (!prototype || Object.getPrototypeOf(error) === prototype) return error;
	return Object.assign(
		Object.setPrototypeOf(new Error(error.message, { cause: error }), prototype),
		error
	);
}
