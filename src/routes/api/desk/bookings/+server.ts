import { json } from '@sveltejs/kit';
import { findBookings } from '../../../front-desk/find-bookings.js';
import { endpoint } from '../../endpoint.js';
import { readJson } from '../../read-request.js';
import { centreOf } from '../../stores.js';
import { visitorOf } from '../../visitor.js';
import type { RequestHandler } from './$types.js';

/** Finds bookings by the name in `q`, cancelled and removed ones included. */
export const GET: RequestHandler = async (event) => {
	const { bookings } = centreOf(visitorOf(event));
	const found = await findBookings(bookings, event.url.searchParams.get('q') ?? '');
	return json(found, { headers: { 'Cache-Control': 'no-store' } });
};

/** Restores the booking that `{ restore: id }` names. */
export const POST: RequestHandler = endpoint(async (event) => {
	const { restore } = await readJson(event.request);
	const { bookings } = centreOf(visitorOf(event));
	await bookings.restoreAppointment(String(restore), { caller: 'Front desk' });
	return new Response(null, { status: 204 });
});
