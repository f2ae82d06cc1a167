import type { CalendarAdapter } from '../core/adapter.js';
import { DAY_MS } from '../core/day.js';
import { show } from '../core/errors.js';
import type { EventData, TimelineEvent } from '../core/event.js';
import { spanOf, type Span } from '../core/span.js';
import { getZone, type Zone } from '../core/zone.js';
import {
	contextOf,
	hasAvailability,
	loadOptions,
	policyOf,
	type Policy,
	type StoreContext
} from './context.js';
import { prefetching, type StoredEvents } from './finder.js';
import { checkAgainst } from './load.js';
import { noOverlap } from './overlap.js';
import { assertRules, type Rule } from './rule.js';
import { readSlotQuery, type SlotQuery } from './slot-query.js';
import { SlotSearcher, type RuleSet } from './slot-search.js';

/** Time that can be booked, as UTC ISO text. It can be spread into `createAppointment`. */
export interface FreeSlot {
	startsAt: string;
	endsAt: string;
	resourceId?: string;
	/** With `needs`: one resource from each list. */
	resourceIds?: string[];
	buffer?: TimelineEvent['buffer'];
}

/** A search whose query and availability have been read. */
export interface SlotSearch<T> {
	zone: Zone;
	/** The span whose events the search needs. */
	span: Span;
	/** Finds the slots among some events without waiting, so that it can run inside a write. */
	run(stored: StoredEvents<T>): FreeSlot[];
}

/** The times that are free in any adapter. Those of `withRules` and of a history store also pass its rules. */
export async function findFreeSlots<T = EventData>(
	adapter: CalendarAdapter<T>,
	query: SlotQuery<T>
): Promise<FreeSlot[]> {
	if (typeof adapter?.fetchEvents !== 'function')
		throw new TypeError(`findFreeSlots needs an adapter first, but got ${show(adapter)}`);
	const { timezone } = adapter as { timezone?: string };
	const policy = policyOf(adapter) ?? { rules: [], options: { timezone } };
	const { zone, span, run } = await prepareSlotSearch(query, policy, [noOverlap as Rule<T>]);
	return checkAgainst(adapter, zone, run, span);
}

/**
 * Prepares a search in a store. A slot must pass the store's policy and the query's own, so that
 * it can be booked. `usualRules` are checked as well.
 */
export async function prepareSlotSearch<T>(
	query: SlotQuery<T>,
	policy: Policy<T>,
	usualRules: readonly Rule<T>[] = []
): Promise<SlotSearch<T>> {
	if (!query || typeof query !== 'object')
		throw new TypeError(`The query is ${show(query)}: pass { from, to, duration }`);
	const {
		timezone = policy.options.timezone,
		workingHours,
		resources,
		blockedSlots,
		disabledDates
	} = query;
	const zone = getZone(timezone);
	const request = readSlotQuery(query, zone);
	const ownRules = query.rules ?? [];
	assertRules(ownRules);

	const now = query.now ?? policy.options.now;
	const policies: Policy<T>[] = [];
	if (hasAvailability(query)) {
		const own = { timezone, workingHours, resources, blockedSlots, disabledDates };
		policies.push({ rules: [], options: { ...policy.options, ...own } });
	}
	for (let next: Policy<T> | undefined = policy; next; next = next.inner) policies.push(next);
	const sets: RuleSet<T>[] = await Promise.all(
		policies.map(async ({ rules, options }) => ({
			rules: [...rules],
			context: contextOf({ ...(await loadOptions(options)), now }, { timezone })
		}))
	);
	sets[0].rules.push(...ownRules);
	// Capacity comes from whoever lists the resources.
	(sets.find(({ context }) => context.schedule.listsResources) ?? sets[0]).rules.push(
		...usualRules
	);
	for (const { context } of sets) assertKnown(request.needs.flat(), context);

	// The search looks at whole days, with room for a slot and for the buffers on both sides.
	const start = new Date(request.from - 4 * DAY_MS);
	const end = new Date(request.to + request.duration + 4 * DAY_MS);
	const span = spanOf({ start, end }, zone);
	const toSlot = ({
		start,
		end,
		resourceIds = [],
		resourceId,
		buffer
	}: TimelineEvent<T>): FreeSlot => ({
		startsAt: start.toISOString(),
		endsAt: end.toISOString(),
		...(query.needs?.length ? { resourceIds } : resourceId && { resourceId }),
		...(buffer && { buffer: { ...buffer } })
	});
	return {
		zone,
		span,
		run: (stored) =>
			new SlotSearcher(request, query.data, sets, prefetching(stored, span)).run().map(toSlot)
	};
}

function assertKnown(ids: string[], { schedule }: StoreContext): void {
	const unknown = schedule.findUnknown(ids);
	if (unknown)
		throw new RangeError(`The query names ${show(unknown)}, which is not one of the resources`);
}
