import { error } from '@sveltejs/kit';
import type { AppointmentInput } from 'daytide/booking';
import { fromZonedTime } from 'daytide/core';
import { MAX_EMAIL, MAX_NAME, SESSION_MINUTES } from '../../book/guest-rule.js';
import { timezone } from '../../front-desk/centre.js';

/** The appointment that the booking page's `{ court, startsAt, name, email }` asks for. */
export function readGuestBooking(body: Record<string, unknown>): AppointmentInput {
	const title = readText(body, 'name', MAX_NAME);
	const email = readText(body, 'email', MAX_EMAIL);
	if (!/^[^\s@]+@[^\s@]+$/.test(email))
		error(400, 'email is not an address, such as name@example.com');
	const startsAt = readStart(readText(body, 'startsAt', MAX_NAME));
	return {
		title,
		description: `Booked online by ${email}`,
		resourceId: readText(body, 'court', MAX_NAME),
		startsAt,
		endsAt: startsAt + SESSION_MINUTES * 60_000,
		metadata: { email }
	};
}

function readText(body: Record<string, unknown>, field: string, most: number): string {
	const value = body[field];
	const text = typeof value === 'string' ? value.trim() : '';
	if (!text) error(400, `${field} is missing`);
	if (text.length > most) error(400, `${field} is over ${most} characters`);
	return text;
}

function readStart(text: string): number {
	try {
		return +fromZonedTime(text, timezone);
	} catch {
		error(400, 'startsAt is not a time, such as 2026-03-04T13:00');
	}
}
