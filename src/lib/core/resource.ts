import type { EventData, Placement } from './event.js';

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
	data?: D;
}

/** A resource as it may be given; a numeric id becomes text. */
export type ResourceInput<D = EventData> = Omit<CalendarResource<D>, 'id'> & {
	id: string | number;
};

/** The ids of an event's resources. Events with none share one, whose id is empty text. */
export function resourcesOf({
	resourceId,
	resourceIds
}: Pick<Placement, 'resourceId' | 'resourceIds'>): readonly string[] {
	return resourceIds?.length ? resourceIds : [resourceId ?? ''];
}
