import { therapists, timezone } from './clinic.server.js';
import type { PageServerLoad } from './$types.js';

/** Lists every therapist's feed. A real page would give only that of whoever has signed in. */
export const load: PageServerLoad = () => ({
	timezone,
	feeds: therapists.map(({ id, name, key }) => ({
		name,
		path: `/feeds/events.ics?${new URLSearchParams({ resourceId: id, key })}`
	}))
});
