import { toError } from '../core/errors.js';
import type { EventData } from '../core/event.js';
import { invitationFor, type Invitation } from './invitation.js';
import { oneLine, readMailbox, type Mailbox, type MailboxInput } from './mailbox.js';
import {
	permanent,
	type BookingEventType,
	type BookingNotification,
	type Transport
} from './notification.js';

/** Who is told of a change, and in what words. */
export interface BookingMail {
	/** No mail is sent without it. */
	to: MailboxInput | MailboxInput[] | undefined;
	/** The appointment's title by default. */
	subject?: string;
	text?: string;
	/** Sent as it is: escape what guests typed. */
	html?: string;
}

type Written = BookingMail | null | undefined | false;

interface Message extends Pick<BookingMail, 'subject' | 'text' | 'html'> {
	from: Mailbox;
	to: Mailbox[];
	messageId: string;
	icalEvent?: Invitation;
}

/** How mail is written and sent. */
export interface SMTPTransportOptions<T = EventData> {
	/** What nodemailer's `createTransport` returns. */
	transporter: { sendMail(message: Message): Promise<unknown> };
	/** The sender, and the invitation's organizer. */
	from: MailboxInput;
	/** Writes the mail for a change, or returns nothing to send none. */
	template(event: BookingNotification<T>): Written | Promise<Written>;
	/** `smtp` by default; each transport of a manager needs its own. */
	name?: string;
	events?: readonly BookingEventType[];
}

/** A transport that mails each change, with an invitation that updates or cancels the last one. */
export function createSMTPTransport<T = EventData>(options: SMTPTransportOptions<T>): Transport<T> {
	const { transporter, template, name = 'smtp', events } = options;
	if (typeof transporter?.sendMail !== 'function')
		throw new TypeError(
			"transporter has no sendMail: pass the result of nodemailer's createTransport"
		);
	if (typeof template !== 'function')
		throw new TypeError('template must be a function that returns { to, subject, text }');
	const from = readMailbox(options.from, 'from');
	return {
		name,
		events,
		async handle(event): Promise<void> {
			const mail = await template(event);
			if (!mail) return;
			const to = readRecipients(mail.to);
			if (!to.length) return;
			const message: Message = {
				from,
				to,
				subject: oneLine(String(mail.subject ?? event.appointment.title)),
				// Given an object, nodemailer would read the file or the URL that it names.
				text: mail.text ? String(mail.text) : undefined,
				html: mail.html ? String(mail.html) : undefined,
				messageId: `<${event.id}.${name.replace(/\W/g, '-')}@${from.address.split('@')[1]}>`,
				icalEvent: invitationFor(event, from, to)
			};
			try {
				await transporter.sendMail(message);
			} catch (error) {
				throw isUnknownMailbox(error) ? permanent(toError(error)) : error;
			}
		}
	};
}

function readRecipients(to: BookingMail['to']): Mailbox[] {
	try {
		return [to].flat().flatMap((one) => (one ? readMailbox(one, 'to') : []));
	} catch (error) {
		throw permanent(toError(error));
	}
}

// Other refusals, such as a wrong password or a denied relay (5.7.x), can be mended on the server.
function isUnknownMailbox(error: unknown): boolean {
	const { command, response } = (error ?? {}) as { command?: string; response?: string };
	return command === 'RCPT TO' && /^55[013](?![ -]5\.7\.)/.test(response ?? '');
}
