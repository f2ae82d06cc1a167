import type { CalendarAdapter, FetchOptions } from '../core/adapter.js';
import { show, toError } from '../core/errors.js';
import type { DateRange, EventData } from '../core/event.js';
import { hasId } from '../core/read-event.js';
import { spanOf } from '../core/span.js';
import { getZone } from '../core/zone.js';
import { reporterOf, type BuiltInAdapter } from './built-in.js';
import { SourceIds } from './source-ids.js';
import { SourceLoads } from './source-loads.js';
import { Source } from './source.js';

type WriteMethod = 'createEvent' | 'updateEvent' | 'deleteEvent';
type Loadable<T> = Pick<CalendarAdapter<T>, 'fetchEvents'>;
type DataOf<A> = A extends Loadable<infer T> ? T : never;

/** Shows several sources as one; a write goes to the event's own, a new event to the first that can. */
export function combineAdapters<T = EventData>(
	adapters: readonly CalendarAdapter<T>[]
): BuiltInAdapter<T>;
/** The same for sources with different kinds of `data`. */
export function combineAdapters<A extends readonly Loadable<unknown>[]>(
	adapters: A
): BuiltInAdapter<DataOf<A[number]>>;
export function combineAdapters<T>(adapters: readonly CalendarAdapter<T>[]): BuiltInAdapter<T> {
	checkAdapters(adapters);
	const ids = new SourceIds();
	const anyHas = (method: keyof CalendarAdapter): boolean => adapters.some((one) => one[method]);
	const sources = adapters.map((adapter, index) => {
		const locked = !adapter.updateEvent && (anyHas('updateEvent') || !adapter.deleteEvent);
		return new Source(adapter, (id) => ids.shown(index, id), locked);
	});
	const loads = new SourceLoads(sources);
	const able = (method: WriteMethod): Source<T>[] =>
		sources.filter(({ adapter }) => adapter[method]);

	function route(key: string, method: WriteMethod, action: string): [Source<T>, string] {
		const origin = ids.origin(String(key));
		const fit = able(method).filter((source) => !origin || source === sources[origin.source]);
		if (fit.length === 1) return [fit[0], origin?.id ?? String(key)];
		const reason = origin ? 'its source is read-only' : 'not found in any source loaded so far';
		throw new RangeError(`Cannot ${action} event ${show(key)}: ${reason}`);
	}

	const combined: BuiltInAdapter<T> = {
		async fetchEvents(range: DateRange, options?: FetchOptions) {
			const span = spanOf(range, getZone(options?.timezone));
			const answers = await loads.settle(range, options);
			options?.signal?.throwIfAborted();
			const failures = answers.filter((answer) => answer.status === 'rejected');
			if (failures.length && failures.length === sources.length) throw failures[0].reason;
			for (const { reason } of failures) reporterOf(options)(toError(reason));
			// Ids are handed out in the order of the list, whichever source answered first.
			return answers.flatMap((answer, index) =>
				sources[index].show(
					answer.status === 'fulfilled' ? answer.value : sources[index].last(span)
				)
			);
		},
		subscribe(onchange) {
			const stops = [
				loads.changes.add(onchange),
				...adapters.map((adapter) => adapter.subscribe?.(onchange))
			];
			return () => stops.forEach((stop) => stop?.());
		}
	};
	if (anyHas('createEvent')) {
		combined.createEvent = async (event, options) => {
			// Undoing a delete creates the event again, and it belongs where it was.
			const origin = event && hasId(event) ? ids.origin(String(event.id)) : undefined;
			if (origin && sources[origin.source].adapter.createEvent)
				return sources[origin.source].create({ ...event, id: origin.id }, options);
			if (!options?.splitFrom) return able('createEvent')[0].create(event, options);
			const [source, splitFrom] = route(options.splitFrom, 'createEvent', 'split');
			return source.create(event, { ...options, splitFrom });
		};
	}
	if (anyHas('updateEvent')) {
		combined.updateEvent = async (key, patch, options) => {
			const [source, id] = route(key, 'updateEvent', 'update');
			return source.update(id, 'id' in patch ? { ...patch, id } : patch, options);
		};
	}
	if (anyHas('deleteEvent')) {
		combined.deleteEvent = async (key, options) => {
			const [source, id] = route(key, 'deleteEvent', 'delete');
			await source.delete(id, options);
		};
	}
	if (anyHas('peekEvents')) {
		combined.peekEvents = (range, options) => {
			const known = sources.map((source) => source.peek(range, options));
			// Part of an answer would pass for the whole, and the other sources would never be asked.
			if (!known.every(Boolean)) return;
			return sources.flatMap((source, index) => source.show(known[index] ?? []));
		};
	}
	return combined;
}

function checkAdapters(adapters: unknown): void {
	if (!Array.isArray(adapters)) {
		throw new TypeError(`combineAdapters needs a list of adapters, but got ${show(adapters)}`);
	}
	const index = adapters.findIndex((adapter) => typeof adapter?.fetchEvents !== 'function');
	if (index >= 0) {
		throw new TypeError(`combineAdapters: source ${index + 1} has no fetchEvents method`);
	}
}
