import type { EventInput } from 'daytide';
import { createDemoAdapter, type DemoAdapter, type KnownEvents } from '../demo-adapter.js';
import { colorMap } from './centre.js';

/** Where the front desk's API is. */
export const DESK_API = '/api/desk';

/** Creates the front desk's adapter, which colours bookings and calls `onwrite` after each stored change. */
export function createDeskAdapter(known: KnownEvents, onwrite: (id: string) => void): DemoAdapter {
	const api = createDemoAdapter(known, DESK_API);
	function written(event: EventInput): EventInput {
		onwrite(String(event.id));
		return painted(event);
	}
	return {
		subscribe: api.subscribe,
		peekEvents: (range, load) => api.peekEvents(range, load)?.map(painted),
		fetchEvents: async (range, load) => (await api.fetchEvents(range, load)).map(painted),
		createEvent: (event, write) => api.createEvent(event, write).then(written),
		updateEvent: (id, patch, write) => api.updateEvent(id, patch, write).then(written),
		deleteEvent: (id, write) => api.deleteEvent(id, write).then(() => onwrite(id))
	};
}

function painted(event: EventInput): EventInput {
	const category = event.category ?? (event.data?.email ? 'Online' : 'Visitors');
	const color = event.color ?? colorMap[category as keyof typeof colorMap];
	return { ...event, category, color };
}
