import type { AddressInfo } from 'node:net';
import { text } from 'node:stream/consumers';
import { SMTPServer } from 'smtp-server';

type Step = 'login' | 'sender' | 'recipient' | 'data';
type Mail = { to: string[]; raw: string };

/** A real SMTP server on loopback. Its `refuse` may return a reply, such as "451 Later". */
export async function startMailServer() {
	function refusalOf(step: Step, address?: string) {
		const reply = handle.refuse(step, address);
		if (!reply) return null;
		return Object.assign(new Error(reply.slice(4)), { responseCode: parseInt(reply) });
	}
	const server = new SMTPServer({
		disabledCommands: ['STARTTLS'],
		allowInsecureAuth: true,
		disableReverseLookup: true,
		closeTimeout: 100,
		onAuth: (_, __, done) => done(refusalOf('login'), { user: 'desk' }),
		onMailFrom: (_, __, done) => done(refusalOf('sender')),
		onRcptTo: ({ address }, _, done) => done(refusalOf('recipient', address)),
		async onData(stream, { envelope }, done) {
			const mail = { to: envelope.rcptTo.map(({ address }) => address), raw: await text(stream) };
			const refusal = refusalOf('data');
			(refusal ? handle.refused : handle.mails).push(mail);
			done(refusal);
		}
	});
	await new Promise<void>((resolve) => server.listen(0, '127.0.0.1', resolve));
	const handle = {
		url: `smtp://desk:password@127.0.0.1:${(server.server.address() as AddressInfo).port}`,
		mails: [] as Mail[],
		refused: [] as Mail[],
		refuse: (() => false) as (step: Step, address?: string) => string | false | undefined,
		close: () => new Promise<void>((resolve) => server.close(resolve))
	};
	return handle;
}
