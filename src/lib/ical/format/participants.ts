import type { Participant } from '../../core/event.js';
import { readParticipants } from '../../core/participants.js';
import { parameterOf, type ContentLine } from './lines.js';
import { NO_LINES, contentLine } from './serialize.js';

// A line must have an address, so Outlook writes this one for a person who has none.
const NO_ADDRESS = 'invalid:nomail';
const STATUS = /^(needs-action|accepted|declined|tentative|delegated)$/;
const CARET_ESCAPES: Record<string, string> = { '^^': '^', "^'": '"', '^n': '\n' };

/** The person on an ORGANIZER or ATTENDEE line, or nobody if it is empty. */
export function readParticipant(line: ContentLine): Participant[] {
	const address = line.value.trim().replace(NO_ADDRESS, '');
	const email = /^(?:mailto:)*([^:]+@.+)/i.exec(address)?.[1] ?? parameterOf(line, 'EMAIL');
	const name =
		parameterOf(line, 'CN')?.replace(/\^[\^'n]/g, (escape) => CARET_ESCAPES[escape]) ||
		(email ? '' : address.replace(/^mailto:/i, ''));
	const status = parameterOf(line, 'PARTSTAT')?.toLowerCase() ?? '';
	const participant: Participant = {};
	if (name) participant.name = name;
	if (email) participant.email = email.replace(/%[0-7][\da-f]/gi, decodeURIComponent);
	if (STATUS.test(status)) participant.status = status as Participant['status'];
	return name || email ? [participant] : [];
}

/** What identifies the person on a line: the email address, else the name. */
export function participantKey(line: ContentLine): string {
	const [{ email, name } = {}] = readParticipant(line);
	return (email ?? name ?? '').toLowerCase();
}

/** The lines for an event's `organizer` or `attendees`. */
export function participantLines(
	name: 'ORGANIZER' | 'ATTENDEE',
	given: unknown
): readonly ContentLine[] {
	if (!given) return NO_LINES;
	return readParticipants(given).map(({ name: CN, email, status = '' }) => {
		const address = email && `mailto:${email.replace(/[\0- %?#&]/g, encodeURIComponent)}`;
		const PARTSTAT = name === 'ATTENDEE' && STATUS.test(status) ? status.toUpperCase() : undefined;
		return contentLine(name, address ?? NO_ADDRESS, { CN, PARTSTAT });
	});
}
