import type { Day } from '../../../core/day.js';
import type { TimelineEvent } from '../../../core/event.js';
import { widthOf, type ResourceEntry } from '../../../engine/options/resources.svelte.js';
import type { Slot } from '../../../ui/grid/slot.js';
import { itemAt, stackItems, type VirtualItem } from '../../../layout/virtual-items.js';
import { memoizeList } from '../../../layout/by-day.js';
import { draftEvents } from '../../../ui/events/draft.js';
import type { Virtualizer } from '../../../ui/scroll/virtualizer.svelte.js';
import type { CalendarContext } from '../../../ui/context/context.js';

/** A resource on one day, or what is left there of a closed group. */
export interface Column extends ResourceEntry, VirtualItem {
	day: Day;
	/** The heading of its group on that day. */
	heading?: ResourceEntry & VirtualItem & { day: Day };
}

const USUAL_WIDTH = 120;
const CLOSED_WIDTH = 96;

/** The columns of a planner with resources: one for each within each day. */
export class ResourceGrid {
	/** The pixels in sight beside the hours; 0 until they are measured. */
	room = $state(0);
	readonly sight: Virtualizer;
	/** All the columns in pixels. */
	readonly length: number;
	/** Whether some column takes up spare room. */
	readonly fills: boolean;
	readonly hasGroups: boolean;
	readonly built: Column[];
	/** The events of the drag under way, by resource. */
	readonly drafts: Map<string | undefined, TimelineEvent[]>;
	readonly #open: Column[];

	constructor(context: CalendarContext, sight: Virtualizer) {
		this.sight = sight;
		const { resources, view } = context.engine;
		const entries = $derived(
			resources.entries.filter(({ heads, group }) => !heads || !resources.isOpen(group))
		);
		const own = ({ heads, resource }: ResourceEntry): number =>
			heads ? CLOSED_WIDTH : (widthOf(resource) ?? 0);
		const usual = $derived.by(() => {
			const spare = entries.reduce((left, one) => left - own(one), this.room / view.days.length);
			const share = spare / (entries.filter((entry) => !own(entry)).length || Infinity);
			return Math.max(context.appearance.resourceWidth || USUAL_WIDTH, Math.floor(share));
		});
		const columns = $derived.by(() => {
			const width = usual;
			const all: Column[] = stackItems(
				// Keys go by position, so that paging keeps the elements.
				view.days.flatMap((day, index) =>
					entries.map((entry) => ({ ...entry, day, key: `${index} ${entry.key}` }))
				),
				(entry) => own(entry) || width
			);
			all.forEach((column, index) => {
				const { day, group, from, to } = column;
				if (!group) return;
				const before = all[index - 1];
				const shared = before?.day === day && before.group === group && before.heading;
				const key = `${view.days.indexOf(day)} g${group}`;
				column.heading = shared || { key, day, group, heads: true, from, to };
				column.heading.to = to;
			});
			return all;
		});
		const keep = memoizeList<Column>();
		const sort = resources.sorter<TimelineEvent>();
		this.length = $derived(columns.at(-1)?.to ?? 0);
		this.fills = $derived(!entries.every(own));
		this.hasGroups = $derived(entries.some(({ group }) => group));
		this.built = $derived(keep(sight.pick(columns)));
		this.drafts = $derived(sort(draftEvents(context)));
		this.#open = $derived(columns.filter(({ heads }) => !heads));
	}

	/** The day and resource nearest to a fraction of the way across. */
	slotAt(fraction: number): Slot | undefined {
		const column = itemAt(this.#open, fraction * this.length);
		return column && { day: column.day, resourceId: column.resource?.id };
	}

	/** Declarations that place a band; in fractions, so that a sheet of paper holds them all. */
	place({ from, to }: VirtualItem, by: 'inset' | 'margin' = 'inset'): string {
		return `${by}-inline:${(from / this.length) * 100}% ${100 - (to / this.length) * 100}%`;
	}

	/** Declarations that place the column of a slot. */
	placeSlot({ day, resourceId }: Slot): string | undefined {
		const column = this.#open.find((one) => one.day === day && one.resource?.id === resourceId);
		return column && this.place(column);
	}
}
