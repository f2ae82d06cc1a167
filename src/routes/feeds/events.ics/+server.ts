import { createHandler } from 'daytide/server';
import { adapter, therapists, timezone } from '../clinic.server.js';
import type { RequestHandler } from './$types.js';

/** Serves one therapist's feed. A calendar app sends no cookies, so the key is in the address. */
export const GET: RequestHandler = ({ request, url }) => {
	const therapist = therapists.find(({ key }) => key === url.searchParams.get('key'));
	// A key opens only its own therapist's events.
	const isOwn = url.searchParams.getAll('resourceId').join() === therapist?.id;
	return createHandler({
		adapter,
		timezone,
		authorize: (_, { action }) => action === 'read' && isOwn,
		feed: { name: `${therapist?.name} at the clinic` }
	})(request);
};
