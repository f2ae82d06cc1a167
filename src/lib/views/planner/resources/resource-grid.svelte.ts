import type { Day } from '../../../core/day.js';
import { memoizeList } from '../../../layout/by-day.js';
import { itemAt, stackItems, type VirtualItem } from '../../../layout/virtual-items.js';
import type { CalendarContext } from '../../../ui/context/context.js';
import { draftEvents } from '../../../ui/events/draft.js';
import {
	widthOf,
	type EventsByResource,
	type ResourceEntry,
	type ResourceTree
} from '../../../ui/grid/resource-tree.svelte.js';
import type { Slot } from '../../../ui/grid/slot.js';
import type { Virtualizer } from '../../../ui/scroll/virtualizer.svelte.js';

/** A parent or a group on one day, across all the columns under it. */
export interface Span extends VirtualItem {
	key: string;
	day: Day;
	entry: ResourceEntry;
}

/** A resource on one day, or the place of a folded group. */
export interface Column extends ResourceEntry, Span {
	/** The headings above it. */
	spans: Span[];
}

const DEFAULT_WIDTH = 120;
const FOLDED_WIDTH = 96;

/** The columns of a planner with resources: one for each within each day. */
export class ResourceGrid {
	/** The visible pixels beside the hours; 0 until they are measured. */
	room = $state(0);
	readonly tree: ResourceTree;
	readonly virtualizer: Virtualizer;
	/** The width of all the columns in pixels. */
	readonly length: number;
	/** Whether some column grows to take spare room. */
	readonly fills: boolean;
	/** The number of lines that parents and groups take above the names. */
	readonly levels: number;
	/** The columns that are in the document. */
	readonly built: Column[];
	/** The events of the drag under way. */
	readonly drafts: EventsByResource;
	readonly #open: Column[];

	constructor(context: CalendarContext, tree: ResourceTree, virtualizer: Virtualizer) {
		this.tree = tree;
		this.virtualizer = virtualizer;
		const { view } = context.engine;
		const entries = $derived(tree.entries.filter((entry) => !entry.group || !tree.isOpen(entry)));
		const own = ({ group, resource }: ResourceEntry): number =>
			group ? FOLDED_WIDTH : (widthOf(resource?.columnWidth) ?? 0);
		const usual = $derived.by(() => {
			const spare = entries.reduce((left, one) => left - own(one), this.room / view.days.length);
			const share = spare / (entries.filter((entry) => !own(entry)).length || Infinity);
			return Math.max(context.appearance.resourceWidth || DEFAULT_WIDTH, Math.floor(share));
		});
		const columns = $derived.by(() => {
			const width = usual;
			const all: Column[] = stackItems(
				// Keyed by the day's index, so that paging reuses the elements.
				view.days.flatMap((day, index) =>
					entries.map((entry) => ({
						...entry,
						entry,
						day,
						key: `${index} ${entry.key}`,
						spans: []
					}))
				),
				(entry) => own(entry) || width
			);
			addSpans(all, view.days);
			return all;
		});
		const memoize = memoizeList<Column>();
		const sort = tree.sorter();
		this.length = $derived(columns.at(-1)?.to ?? 0);
		this.fills = $derived(!entries.every(own));
		this.levels = $derived(columns.reduce((most, { spans }) => Math.max(most, spans.length), 0));
		this.built = $derived(memoize(virtualizer.pick(columns)));
		this.drafts = $derived(sort(draftEvents(context)));
		this.#open = $derived(columns.filter(({ group }) => !group));
	}

	/** The day and resource nearest to a fraction of the way across. */
	slotAt(fraction: number): Slot | undefined {
		const column = itemAt(this.#open, fraction * this.length);
		return column && { day: column.day, resourceId: column.resource?.id };
	}

	/** Returns the CSS that positions a column. It uses percentages, so that all columns fit on a printed sheet. */
	place({ from, to }: VirtualItem, by: 'inset' | 'margin' = 'inset'): string {
		return `${by}-inline:${(from / this.length) * 100}% ${100 - (to / this.length) * 100}%`;
	}

	/** Returns the CSS that positions a slot's column. */
	placeSlot({ day, resourceId }: Slot): string | undefined {
		const column = this.#open.find((one) => one.day === day && one.resource?.id === resourceId);
		return column && this.place(column);
	}
}

function addSpans(columns: Column[], days: Day[]): void {
	const spans = new Map<string, Span>();
	for (const column of columns) {
		const { day, from, to } = column;
		let entry = column.children.length ? column.entry : column.parent;
		for (; entry; entry = entry.parent) {
			const key = `${days.indexOf(day)} ${entry.key}`;
			const span = spans.get(key) ?? { key, day, entry, from, to };
			span.to = to;
			spans.set(key, span);
			column.spans[entry.depth] = span;
		}
	}
}
