import type { CalendarAdapter, FetchOptions, WriteOptions } from '../core/adapter.js';
import { notFound, refusal, show, toError } from '../core/errors.js';
import type { DateRange, EventData } from '../core/event.js';
import { hasId } from '../core/read-event.js';
import { spanOf } from '../core/span.js';
import { getZone } from '../core/zone.js';
import { ownZoneOf, reporterOf, STABLE_IDS, type BuiltInAdapter } from './built-in.js';
import { lookUp } from './look-up.js';
import { SourceIds } from './source-ids.js';
import { SourceLoads } from './source-loads.js';
import { Source } from './source.js';

type WriteMethod = 'createEvent' | 'updateEvent' | 'deleteEvent';
type Loadable<T> = Pick<CalendarAdapter<T>, 'fetchEvents'>;
type DataOf<A> = A extends Loadable<infer T> ? T : never;

/** Two sources share an id this long only for copies of one event, which load together. */
const RANDOM_ID_LENGTH = 16;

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

	/** The source that has an event which was never loaded through here, as after a server's restart. */
	async function search(key: string, action: string, write?: WriteOptions): Promise<Source<T>> {
		const zone = getZone(write?.timezone);
		const writable = sources.filter(({ adapter }) => adapter.updateEvent ?? adapter.deleteEvent);
		const found = await Promise.all(
			writable.map(({ adapter }) => lookUp(adapter, key, Date.now(), zone))
		);
		const holders = writable.filter((_, index) => found[index]);
		// The next load tells two holders apart, and an undo of a delete finds its way back.
		for (const holder of holders) ids.claim(sources.indexOf(holder), key);
		if (holders.length > 1)
			throw refusal(`Cannot ${action} event ${show(key)}: two sources have that id`, 409);
		if (!holders.length) throw notFound(action, key);
		return holders[0];
	}

	async function route(
		key: string,
		method: WriteMethod,
		action: string,
		write?: WriteOptions
	): Promise<[Source<T>, string]> {
		const fit = able(method);
		let origin = ids.origin(String(key));
		// Another process may have shown this id for another source, if both count their ids up.
		const mayClash = origin?.id === key && key.length < RANDOM_ID_LENGTH && fit.length > 1;
		if (mayClash && write && STABLE_IDS in write) origin = undefined;
		const source = origin
			? sources[origin.source]
			: fit.length > 1
				? await search(String(key), action, write)
				: fit[0];
		if (fit.includes(source)) return [source, origin?.id ?? String(key)];
		throw refusal(`Cannot ${action} event ${show(key)}: its source is read-only`, 409);
	}

	/** The options of a write, with the other half of a split named as its source knows it. */
	function inSource(options?: WriteOptions): WriteOptions | undefined {
		const origin = options?.continuedBy && ids.origin(options.continuedBy);
		return origin ? { ...options, continuedBy: origin.id } : options;
	}

	const combined: BuiltInAdapter<T> & { timezone?: string } = {
		async fetchEvents(range: DateRange, options?: FetchOptions) {
			const span = spanOf(range, getZone(options?.timezone));
			const answers = await loads.settle(range, options);
			options?.signal?.throwIfAborted();
			const failures = answers.filter((answer) => answer.status === 'rejected');
			if (failures.length && failures.length === sources.length) throw failures[0].reason;
			for (const { reason } of failures) reporterOf(options)(toError(reason));
			for (const [index, answer] of answers.entries()) {
				if (answer.status === 'fulfilled' && options && STABLE_IDS in options)
					for (const { id } of answer.value) ids.claim(index, id);
			}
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
	const timezone = adapters.map(ownZoneOf).find(Boolean);
	if (timezone) combined.timezone = timezone;
	if (anyHas('createEvent')) {
		combined.createEvent = async (event, options) => {
			// Undoing a delete creates the event again, and it belongs where it was.
			const origin = event && hasId(event) ? ids.origin(String(event.id)) : undefined;
			if (origin && sources[origin.source]?.adapter.createEvent)
				return sources[origin.source].create({ ...event, id: origin.id }, options);
			if (!options?.splitFrom) return able('createEvent')[0].create(event, options);
			const [source, splitFrom] = await route(options.splitFrom, 'createEvent', 'split', options);
			return source.create(event, { ...options, splitFrom });
		};
	}
	if (anyHas('updateEvent')) {
		combined.updateEvent = async (key, patch, options) => {
			const [source, id] = await route(key, 'updateEvent', 'update', options);
			return source.update(id, 'id' in patch ? { ...patch, id } : patch, inSource(options));
		};
	}
	if (anyHas('deleteEvent')) {
		combined.deleteEvent = async (key, options) => {
			const [source, id] = await route(key, 'deleteEvent', 'delete', options);
			await source.delete(id, inSource(options));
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
