import type { CalendarAdapter, FetchOptions } from './adapter.js';
import type { DateRange, TimelineEvent } from './event.js';

/** Gives an adapter's own events, already read, as the same objects while they do not change. */
export type Shortcut<T> = (range: DateRange, options: FetchOptions) => TimelineEvent<T>[];

/** By the method that it stands for, so that an app which wraps or replaces the method is still called. */
const shortcuts = /* @__PURE__ */ new WeakMap<object, Shortcut<unknown>>();

/** Lets the calendar skip the copying and second reading of what an adapter would hand out. */
export function offerShortcut<T>(adapter: CalendarAdapter<T>, shortcut: Shortcut<T>): void {
	for (const method of [adapter.fetchEvents, adapter.peekEvents])
		if (method) shortcuts.set(method, shortcut);
}

/** The shortcut that may be taken in place of an adapter's method. */
export function shortcutFor<T>(method: object | undefined): Shortcut<T> | undefined {
	return method && (shortcuts.get(method) as Shortcut<T> | undefined);
}
