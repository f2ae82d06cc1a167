import type { CalendarContext } from '../../../ui/context/context.js';
import type { Cursor } from '../../../ui/grid/cursor.svelte.js';
import { Virtualizer } from '../../../ui/scroll/virtualizer.svelte.js';
import { ResourceGrid } from './resource-grid.svelte.js';

export { default as Columns } from './ResourceColumns.svelte';
export { default as Headings } from './ResourceHeadings.svelte';
export { default as Scroll } from './ResourceScroll.svelte';

/** Creates the columns of one planner. */
export function createGrid(
	context: CalendarContext,
	cursor: Cursor,
	isPrinting: () => boolean
): ResourceGrid {
	return new ResourceGrid(context, new Virtualizer(context, cursor, isPrinting));
}
