import type { CalendarAdapter } from '../../core/adapter.js';
import { show } from '../../core/errors.js';
import type { EventData } from '../../core/event.js';
import type { Scope } from '../../recurrence/edit-series.js';
import type { WorkingHours } from '../../availability/hours.js';
import type { Rule } from '../../rules/rule.js';

/** The options of `createEventStore`; getters are followed. */
export interface EventStoreOptions<T = EventData> {
	timezone?: string;
	rules?: readonly Rule<NoInfer<T>>[];
	caller?: unknown;
	workingHours?: WorkingHours | readonly WorkingHours[];
	snapInterval?: number;
	now?: () => Date;
	/** With `false`, changes are not kept for undo. */
	undo?: boolean;
	/** A failed load, an unreadable event or a broken rule; a failed write rejects instead. */
	onerror?: (error: Error) => void;
}

/** For a write to an occurrence: `this` (the default), `following` or `all`. */
export interface ScopeOptions {
	scope?: Scope;
}

/** Throws unless a value is an adapter. */
export function readAdapter<T>(adapter: CalendarAdapter<T> | undefined): CalendarAdapter<T> {
	if (typeof adapter?.fetchEvents === 'function') return adapter;
	throw new TypeError(
		`The adapter is ${adapter ? `${show(adapter)} with no fetchEvents` : 'missing'}: pass an adapter, such as createMemoryAdapter([]), or events`
	);
}

/** The scope that a write asks for; a bare word is an error, as it would otherwise be ignored. */
export function scopeOf(options: ScopeOptions | undefined): Scope | undefined {
	if (typeof options === 'string') throw new TypeError(`Pass it as { scope: ${show(options)} }`);
	return options?.scope;
}
