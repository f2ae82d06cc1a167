import type { CalendarContext } from '../../../ui/context/context.js';
import type { Cursor } from '../../../ui/grid/cursor.svelte.js';
import { ResourceTree } from '../../../ui/grid/resource-tree.svelte.js';
import { Virtualizer } from '../../../ui/scroll/virtualizer.svelte.js';
import { ResourceGrid } from './resource-grid.svelte.js';
import Columns from './ResourceColumns.svelte';
import Headings from './ResourceHeadings.svelte';
import Scroll from './ResourceScroll.svelte';

/** A calendar's tree of resources, and the parts that give each a column in a planner. */
export class ResourceParts {
	readonly Columns: typeof Columns = Columns;
	readonly Headings: typeof Headings = Headings;
	readonly Scroll: typeof Scroll = Scroll;
	readonly tree: ResourceTree;
	readonly #context: CalendarContext;

	constructor(context: CalendarContext) {
		this.#context = context;
		this.tree = new ResourceTree(context);
	}

	/** Creates the columns of one planner. */
	createGrid(cursor: Cursor): ResourceGrid {
		return new ResourceGrid(this.#context, this.tree, new Virtualizer(this.#context, cursor));
	}
}

/** Starts the resources of a calendar. */
export function start(context: CalendarContext): ResourceParts {
	return new ResourceParts(context);
}
