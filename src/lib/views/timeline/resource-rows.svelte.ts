import type { TimelineEvent } from '../../core/event.js';
import { layoutTrack, type Track } from '../../layout/track.js';
import { itemAt, stackItems, type VirtualItem } from '../../layout/virtual-items.js';
import type { CalendarContext } from '../../ui/context/context.js';
import type { ResourceEntry, ResourceTree } from '../../ui/grid/resource-tree.svelte.js';
import { trackOptions, type RowLayout } from './track-block.js';

/** A resource's row, or a group's heading. */
export type Row = ResourceEntry & VirtualItem;

/** The pixels under the last lane, which leave a place to click or hold a "+N". */
const FREE_PIXELS = 14;
const OVERFLOW_PIXELS = 28;
const EMPTY: RowLayout = { bars: [], hidden: [], lanes: 0 };

/** The rows of a timeline with resources, each as tall as its lanes. */
export class ResourceRows {
	/** Undefined in a calendar without resources. */
	readonly tree: ResourceTree | undefined;
	readonly all: Row[];
	/** The `resourceColumns` that there is room for. */
	readonly columns: ResourceTree['columns'];
	/** The width of the headings and those columns; 0 without resources. */
	readonly side: number;
	readonly #layoutOf: (id: string | undefined) => RowLayout;
	readonly #open: Row[];

	constructor(context: CalendarContext, track: () => Track) {
		const { appearance, engine, size } = context;
		this.tree = $derived(engine.features.getIfNeeded('resources')?.tree);

		// The headings leave most of a narrow screen to the events.
		const width = $derived(size.width || 1000);
		const nameWidth = $derived(Math.min(appearance.resourceWidth || 160, Math.round(width * 0.3)));
		const columns = $derived(
			stackItems(this.tree?.columns ?? [], (column) => column.width).filter(
				({ to }) => nameWidth + to <= width * (size.mobile ? 0.45 : 0.7)
			)
		);
		this.columns = $derived(columns);
		this.side = $derived(this.tree ? nameWidth + (columns.at(-1)?.to ?? 0) : 0);

		const sort = $derived(this.tree?.sorter());
		const events = $derived(sort?.(engine.gridEvents));
		// Layouts are cached, so that a change recomputes only the rows that it affects.
		const layOut = $derived.by(() => {
			const along = track();
			const options = trackOptions(context, along);
			const known = new WeakMap<TimelineEvent[], RowLayout>();
			return (list: TimelineEvent[]): RowLayout => {
				if (!known.has(list)) known.set(list, layoutTrack(list, along, options));
				return known.get(list)!;
			};
		});
		this.#layoutOf = $derived.by(() => {
			const [byId, layoutOfList] = [events, layOut];
			return (id) => (byId?.has(id) ? layoutOfList(byId.get(id)!) : EMPTY);
		});
		this.all = $derived.by(() => {
			const { mobile, textScale } = size;
			const [heading, lane] = [mobile ? 45 : 31, (mobile ? 44 : 36) * textScale + 4];
			const layoutOf = this.#layoutOf;
			return stackItems(this.tree?.entries ?? [], ({ group, resource }) => {
				if (group) return heading;
				const { lanes, hidden } = layoutOf(resource?.id);
				return (lanes || 1) * lane + (hidden.length ? OVERFLOW_PIXELS : FREE_PIXELS);
			});
		});
		this.#open = $derived(this.all.filter(({ group }) => !group));
	}

	/** The bars of a resource. It is the same object until they change. */
	layoutOf(id: string | undefined): RowLayout {
		return this.#layoutOf(id);
	}

	/** Returns the id of the resource nearest to a vertical offset. */
	idAt(offset: number): string | undefined {
		return itemAt(this.#open, offset)?.resource?.id;
	}
}
