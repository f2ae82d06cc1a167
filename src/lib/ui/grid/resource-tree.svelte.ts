import { sameItems } from '../../core/equality.js';
import { show } from '../../core/errors.js';
import type { TimelineEvent } from '../../core/event.js';
import type { CalendarResource } from '../../core/resource.js';
import { WIDTH_RANGE, type Resources } from '../../engine/options/resources.svelte.js';
import type { CalendarContext } from '../context/context.js';
import type { ResourceColumn } from '../context/props.js';

/** A row or column of a view: a resource, the heading of a group, or with neither "Unassigned". */
export interface ResourceEntry {
	key: string;
	resource?: CalendarResource;
	/** The name of the group that it heads. */
	group?: string;
	parent?: ResourceEntry;
	depth: number;
	/** The entries that are hidden when it is collapsed. */
	children: ResourceEntry[];
}

/** Events by the id of their resource; `undefined` is "Unassigned". */
export type EventsByResource = Map<string | undefined, TimelineEvent[]>;

const DEFAULT_COLUMN_WIDTH = 96;

/**
 * A calendar's resources as a tree of parents and groups, with the state of which are collapsed.
 */
export class ResourceTree {
	/** The visible entries in order, without the children of collapsed ones. */
	readonly entries: ResourceEntry[];
	/** The ids of the entries that hold events. */
	readonly openIds: (string | undefined)[];
	/** The `resourceColumns` that can be read. */
	readonly columns: (ResourceColumn & { width: number })[];
	readonly #resources: Resources;
	#folded = $state.raw<string[]>([]);

	constructor({ engine, props }: CalendarContext) {
		const { limits, options, reader, resources } = engine;
		this.#resources = resources;
		// An invalid width is reported separately, so that the resource is still shown.
		reader.each(
			'',
			() => resources.list,
			({ id, columnWidth }) => readWidth(columnWidth, `Resource ${show(id)}: columnWidth`)
		);
		const columns = reader.each('resourceColumns', () => props.resourceColumns, readColumn);
		this.columns = $derived(columns());

		const roots = $derived(buildTree(resources.list, (id) => limits.schedule?.parentOf(id)));
		const hasUnassigned = $derived(
			roots.length > 0 &&
				options.showUnassigned !== false &&
				engine.gridEvents.some(
					(event) => !resources.byId(event.resourceId) && !resources.idsOf(event)[0]
				)
		);
		this.entries = $derived.by(() => {
			const shown: ResourceEntry[] = [];
			const waiting = roots.toReversed();
			for (let entry = waiting.pop(); entry; entry = waiting.pop()) {
				shown.push(entry);
				if (this.isOpen(entry))
					for (const child of entry.children.toReversed()) waiting.push(child);
			}
			return hasUnassigned ? [...shown, { key: '', depth: 0, children: [] }] : shown;
		});
		this.openIds = $derived(
			this.entries.filter(({ group }) => !group).map(({ resource }) => resource?.id)
		);
	}

	isOpen({ key }: Pick<ResourceEntry, 'key'>): boolean {
		return !this.#folded.includes(key);
	}

	toggle(entry: Pick<ResourceEntry, 'key'>): void {
		const others = this.#folded.filter((key) => key !== entry.key);
		this.#folded = this.isOpen(entry) ? [...others, entry.key] : others;
	}

	/** Makes a function that lists events under each of their resources, and reuses lists that have not changed. */
	sorter(): (events: readonly TimelineEvent[]) => EventsByResource {
		let last: EventsByResource = new Map();
		return (events) => {
			const lists: EventsByResource = new Map();
			for (const event of events)
				for (const id of this.#resources.idsOf(event))
					if (!lists.get(id)?.push(event)) lists.set(id, [event]);
			for (const [id, list] of lists) {
				const old = last.get(id);
				if (old && sameItems(list, old)) lists.set(id, old);
			}
			return (last = lists);
		};
	}
}

/** Returns a width in pixels, if it is given and usable. */
export function widthOf(given: unknown): number | undefined {
	const width = +`${given}`.replace(/px\s*$/, '');
	return width >= WIDTH_RANGE[0] && width <= WIDTH_RANGE[1] ? width : undefined;
}

function readWidth(given: unknown, name: string): number | undefined {
	if (!given || widthOf(given)) return widthOf(given);
	throw new RangeError(`${name} is ${show(given)}: give a number from ${WIDTH_RANGE.join(' to ')}`);
}

function readColumn(given: ResourceColumn, name: string): ResourceTree['columns'][number] {
	if (!given?.key) throw new TypeError(`${name} is ${show(given)}: give { key, label }`);
	const width = readWidth(given.width, `${name}.width`) ?? DEFAULT_COLUMN_WIDTH;
	return { ...given, label: given.label ?? given.key, width };
}

/** Returns the root entries. A group takes the position of its first member. */
function buildTree(
	resources: readonly CalendarResource[],
	parentOf: (id: string) => string | undefined
): ResourceEntry[] {
	const root: ResourceEntry = { key: '', depth: -1, children: [] };
	const byKey = new Map<string, ResourceEntry>(
		resources.map((resource) => {
			const key = `r${resource.id}`;
			return [key, { key, resource, depth: 0, children: [] }];
		})
	);
	for (const { id, group: name } of resources) {
		const parentId = parentOf(id);
		let parent = (parentId && byKey.get(`r${parentId}`)) || root;
		const group = `${name ?? ''}`.trim();
		if (group) {
			const key = `g${JSON.stringify([parentId, group])}`;
			if (!byKey.has(key)) {
				byKey.set(key, { key, group, depth: 0, children: [] });
				parent.children.push(byKey.get(key)!);
			}
			parent = byKey.get(key)!;
		}
		parent.children.push(byKey.get(`r${id}`)!);
	}
	const waiting = [root];
	for (const entry of waiting) {
		for (const child of entry.children) {
			child.depth = entry.depth + 1;
			if (entry !== root) child.parent = entry;
			waiting.push(child);
		}
	}
	return root.children;
}
