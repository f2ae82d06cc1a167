import { json } from '@sveltejs/kit';
import { servedRequests } from '../../../front-desk/requests.js';
import { centreOf } from '../../stores.js';
import { visitorOf } from '../../visitor.js';
import type { RequestHandler } from './$types.js';

/** Tells the front desk which requests have a court. */
export const GET: RequestHandler = async (event) =>
	json(await servedRequests(centreOf(visitorOf(event)).bookings), {
		headers: { 'Cache-Control': 'no-store' }
	});
