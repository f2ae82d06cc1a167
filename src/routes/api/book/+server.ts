import { error, json } from '@sveltejs/kit';
import { RuleViolationError, noOverlap } from 'daytide/core';
import { GUEST } from '../../book/guest-rule.js';
import { endpoint } from '../endpoint.js';
import { readJson, readKey } from '../read-request.js';
import { centreOf } from '../stores.js';
import { visitorOf } from '../visitor.js';
import type { RequestHandler } from './$types.js';
import { readGuestBooking } from './read-booking.js';

/** Books a court for a member of the public, and tells them nothing of other bookings. */
export const POST: RequestHandler = endpoint(async (event) => {
	const input = readGuestBooking(await readJson(event.request));
	const key = readKey(event.request);
	const { bookings } = centreOf(visitorOf(event));
	// With a prefix, no key can fetch the result of a write that the front desk made.
	const { id, startsAt, endsAt, resourceId } = await bookings
		.createAppointment(input, { caller: GUEST, commandId: key && `guest-book:${key}` })
		.catch(keepPrivate);
	await bookings.confirmAppointment(id, { caller: GUEST, commandId: `guest-confirm:${id}` });
	return json({ id, startsAt, endsAt, court: resourceId }, { status: 201 });
});

// The message of a clash names the booking that is in the way.
function keepPrivate(thrown: unknown): never {
	if (!(thrown instanceof RuleViolationError)) throw thrown;
	const others = thrown.violations.filter(({ ruleId }) => ruleId !== noOverlap.id);
	if (others.length) throw new RuleViolationError(others);
	error(409, 'Someone has just taken that time. Please pick another.');
}
