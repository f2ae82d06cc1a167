import { MINUTE_MS } from '$lib/core/day.js';
import { readInstant } from '$lib/core/read-time.js';
import { getZone } from '$lib/core/zone.js';
import { Problem } from '$lib/server/problem.js';
import type { AppointmentInput } from 'daytide/booking';
import { MAX_EMAIL, MAX_NAME, SESSION_MINUTES } from '../../book/guest-rule.js';
import { timezone } from '../../front-desk/centre.js';

/** The appointment that the booking page's `{ court, startsAt, name, email }` asks for. */
export function readGuestBooking(body: Record<string, unknown>): AppointmentInput {
	const title = readText(body, 'name', MAX_NAME);
	const email = readText(body, 'email', MAX_EMAIL);
	if (!/^[^\s@]+@[^\s@]+$/.test(email))
		throw new Problem(400, 'email is not an address, such as name@example.com');
	const startsAt = readStart(body.startsAt);
	return {
		title,
		description: `Booked online by ${email}`,
		resourceId: readText(body, 'court', MAX_NAME),
		startsAt,
		endsAt: startsAt + SESSION_MINUTES * MINUTE_MS,
		metadata: { email }
	};
}

function readText(body: Record<string, unknown>, field: string, most: number): string {
	const value = body[field];
	const text = typeof value === 'string' ? value.trim() : '';
	if (!text) throw new Problem(400, `${field} is missing`, { field });
	if (text.length > most) throw new Problem(400, `${field} is over ${most} characters`, { field });
	return text;
}

function readStart(value: unknown): number {
	try {
		return readInstant(value, getZone(timezone), 'startsAt');
	} catch (error) {
		throw new Problem(400, (error as Error).message, { field: 'startsAt' });
	}
}
