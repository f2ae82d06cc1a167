import type { EventData, Placement } from './event.js';
import type { WorkingHours } from './working-hours.js';

/** A room, a court, a person: whatever gets a column in the planners and a row in the timelines. */
export interface CalendarResource<D = EventData> {
	id: string;
	label: string;
	/** Any CSS colour, for its header and for its events that have none. */
	color?: string;
	/** Pixels; `resourceWidth` by default. */
	columnWidth?: number;
	/** The name under which it is listed and collapsed with others. */
	group?: string;
	/** The resource under which it is listed, and whose hours and blocked slots it inherits. */
	parentId?: string | number | null;
	/** These override the parent's hours, which override the calendar's. */
	workingHours?: WorkingHours | readonly WorkingHours[] | null;
	/** How many events `noOverlap` allows in it at once; 1 by default. */
	capacity?: number | null;
	data?: D;
}

/** A resource as it may be given; a numeric id becomes text. */
export type ResourceInput<D = EventData> = Omit<CalendarResource<D>, 'id' | 'label'> & {
	id: string | number;
	label?: string;
};

/** Returns the ids of an event's resources, or one empty id if it has none. */
export function resourcesOf({
	resourceId,
	resourceIds
}: Pick<Placement, 'resourceId' | 'resourceIds'>): readonly string[] {
	return resourceIds?.length ? resourceIds : [resourceId ?? ''];
}
