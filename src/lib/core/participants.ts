import type { Participant } from './event.js';

/** Reads an event's `attendees` or `organizer`; text is a name or an address, and the rest is skipped. */
export function readParticipants(value: unknown): Participant[] {
	return [value].flat().flatMap((item): Participant[] => {
		const given =
			typeof item === 'string' ? { [/^[^\s@]+@\S+$/.test(item) ? 'email' : 'name']: item } : item;
		const [name, email, status] = ['name', 'email', 'status'].map((key) => {
			const text = (given as Record<string, unknown> | undefined)?.[key];
			return (typeof text === 'string' && text.trim()) || undefined;
		});
		const participant = { name, email, status: status?.toLowerCase() } as Participant;
		return name || email ? [participant] : [];
	});
}
