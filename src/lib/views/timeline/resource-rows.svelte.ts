import type { TimelineEvent } from '../../core/event.js';
import type { ResourceEntry } from '../../engine/options/resources.svelte.js';
import { itemAt, stackItems, type VirtualItem } from '../../layout/virtual-items.js';
import { layoutTrack, type Track } from '../../layout/track.js';
import type { CalendarContext } from '../../ui/context/context.js';
import { labelRoom } from './track-block.js';

/** A resource's row, or a group's heading. */
export type Row = ResourceEntry & VirtualItem;

/** Under the last lane, to leave a place to click. */
const FREE_PIXELS = 14;

/** The rows of a timeline with resources, each as tall as its lanes. */
export class ResourceRows {
	readonly all: Row[];
	readonly events: Map<string | undefined, TimelineEvent[]>;
	readonly #open: Row[];

	constructor(context: CalendarContext, track: () => Track) {
		const { engine } = context;
		const sort = engine.resources.sorter<TimelineEvent>();
		this.events = $derived(sort(engine.visibleEvents));
		// A change lays out again only the rows whose events it touched.
		const lanesOf = $derived.by(() => {
			const [along, room] = [track(), labelRoom(context)];
			const known = new WeakMap<TimelineEvent[], number>();
			return (events: TimelineEvent[] | undefined): number => {
				if (!events || events.length < 2) return 1;
				if (!known.has(events)) known.set(events, layoutTrack(events, along, room).lanes);
				return known.get(events) || 1;
			};
		});
		this.all = $derived.by(() => {
			const { mobile, textScale } = context.size;
			const [heading, lane] = [mobile ? 45 : 31, (mobile ? 44 : 36) * textScale + 4];
			const [events, lanes] = [this.events, lanesOf];
			return stackItems(engine.resources.entries, ({ heads, resource }) =>
				heads ? heading : lanes(events.get(resource?.id)) * lane + FREE_PIXELS
			);
		});
		this.#open = $derived(this.all.filter(({ heads }) => !heads));
	}

	/** The id of the resource nearest to some pixels from the top. */
	idAt(offset: number): string | undefined {
		return itemAt(this.#open, offset)?.resource?.id;
	}
}
