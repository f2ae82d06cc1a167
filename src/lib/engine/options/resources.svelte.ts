import { sameItems } from '../../core/equality.js';
import { show } from '../../core/errors.js';
import type { Placement } from '../../core/event.js';
import type { CalendarResource, ResourceInput } from '../../core/resource.js';
import type { Display } from './display.svelte.js';
import type { OptionReader } from './option-reader.svelte.js';
import type { CalendarOptions } from './options.js';

/** A column or row of a view: a resource's, a group's heading, or the one for unassigned events. */
export interface ResourceEntry {
	key: string;
	resource?: CalendarResource;
	/** The group that it is in, or that it `heads`. */
	group?: string;
	heads?: boolean;
}

/** The least and the greatest width of a resource's column in pixels. */
export const WIDTH_RANGE: [number, number] = [24, 2000];

/** The app's resources, and which of them the views show. */
export class Resources {
	/** Those that can be read, in the app's order. */
	readonly list: CalendarResource[];
	/** Each group where its first member stands, less the members of closed ones; empty without resources. */
	readonly entries: ResourceEntry[];
	/** The ids of the entries that hold events; the unassigned one has none. */
	readonly openIds: (string | undefined)[];
	readonly #byId: Map<string | undefined, CalendarResource>;
	readonly #display: Display;
	#closed = $state.raw<string[]>([]);

	constructor(
		options: Pick<CalendarOptions, 'resources'>,
		reader: OptionReader,
		display: Display,
		shownEvents: () => readonly Placement[]
	) {
		this.#display = display;
		const seen = new Set<string>();
		const read = reader.each(
			'resources',
			() => (seen.clear(), options.resources),
			(given, name) => readResource(given, name, seen)
		);
		// A bad width is reported apart, as it is no reason to lose the resource.
		reader.each('', read, ({ id, columnWidth }) => {
			if (!columnWidth || widthOf({ columnWidth })) return;
			throw new RangeError(
				`Resource ${show(id)}: columnWidth is ${show(columnWidth)}: give a number from ${WIDTH_RANGE.join(' to ')}`
			);
		});
		this.list = $derived(read());
		this.#byId = $derived(new Map(this.list.map((resource) => [resource.id, resource])));
		const hasUnassigned = $derived(
			this.list.length > 0 && shownEvents().some(({ resourceId }) => !this.byId(resourceId))
		);
		this.entries = $derived.by(() => {
			const runs = new Map<unknown, ResourceEntry[]>();
			for (const resource of this.list) {
				const group = `${resource.group ?? ''}`.trim() || undefined;
				const run = runs.get(group) ?? (group ? [{ key: `g${group}`, group, heads: true }] : []);
				runs.set(group ?? resource, run);
				if (this.isOpen(group)) run.push({ key: `r${resource.id}`, resource, group });
			}
			return [...runs.values(), hasUnassigned ? [{ key: '' }] : []].flat();
		});
		this.openIds = $derived(
			this.entries.filter(({ heads }) => !heads).map(({ resource }) => resource?.id)
		);
	}

	byId(id: string | undefined): CalendarResource | undefined {
		return this.#byId.get(id);
	}

	/** The id under which something is shown: none if its resource is not known. */
	idOf({ resourceId }: { resourceId?: string }): string | undefined {
		return this.byId(resourceId)?.id;
	}

	/** A resource's label, "Unassigned" if it is unknown, and nothing in a calendar without resources. */
	nameOf(id: string | undefined): string {
		return this.list.length ? (this.byId(id)?.label ?? this.#display.labels.unassigned) : '';
	}

	isOpen(group: string | undefined): boolean {
		return !group || !this.#closed.includes(group);
	}

	toggle(group: string): void {
		const others = this.#closed.filter((one) => one !== group);
		this.#closed = this.isOpen(group) ? [...others, group] : others;
	}

	/** A function that lists events by `idOf`, and keeps each list for as long as its events stay. */
	sorter<E extends Placement>(): (events: readonly E[]) => Map<string | undefined, E[]> {
		let last = new Map<string | undefined, E[]>();
		return (events) => {
			const lists: typeof last = new Map();
			for (const event of events) {
				const id = this.idOf(event);
				if (!lists.get(id)?.push(event)) lists.set(id, [event]);
			}
			for (const [id, list] of lists) {
				const old = last.get(id);
				if (old && sameItems(list, old)) lists.set(id, old);
			}
			return (last = lists);
		};
	}
}

/** A resource's own width in pixels, if it has a usable one. */
export function widthOf({ columnWidth }: { columnWidth?: number } = {}): number | undefined {
	const width = +`${columnWidth}`.replace(/px\s*$/, '');
	return width >= WIDTH_RANGE[0] && width <= WIDTH_RANGE[1] ? width : undefined;
}

function readResource(
	given: ResourceInput<unknown>,
	name: string,
	seen: Set<string>
): CalendarResource {
	const id = /string|number|bigint/.test(typeof given?.id) ? `${given.id}` : '';
	if (!id.trim() || seen.has(id)) {
		throw new TypeError(`${name}.id is ${show(given?.id)}: give each resource an id of its own`);
	}
	seen.add(id);
	return { ...given, id, label: `${given.label ?? ''}`.trim() || id } as CalendarResource;
}
