import { readFileSync, readdirSync } from 'node:fs';
import { join } from 'node:path';

/** The address of the Radicale that scripts/with-radicale.sh has started, if any. */
export const SERVER = process.env.TEST_CALDAV_URL;
/** The owner of the calendars. */
export const ADA = { username: 'ada', password: 'pässword' };

const authorization = `Basic ${Buffer.from(`${ADA.username}:${ADA.password}`).toString('base64')}`;

/** A new calendar, with what another client would use to change it. */
export async function newCalendar(properties = '') {
	const name = crypto.randomUUID();
	const url = `${SERVER}/ada/${name}/`;
	async function send(method, path, body) {
		const reply = await fetch(url + path, { method, body, headers: { authorization } });
		if (!reply.ok) throw new Error(`${method} ${path}: ${reply.status} ${await reply.text()}`);
	}
	await send(
		'MKCALENDAR',
		'',
		`<c:mkcalendar xmlns="DAV:" xmlns:c="urn:ietf:params:xml:ns:caldav" xmlns:a="http://apple.com/ns/ical/"><set><prop>${properties}</prop></set></c:mkcalendar>`
	);
	const folder = join(process.env.TEST_CALDAV_FOLDER, 'ada', name);
	return {
		url,
		put: (path, text) => send('PUT', path, text),
		/** The stored files by name, unfolded. */
		files: () =>
			Object.fromEntries(
				readdirSync(folder)
					.filter((file) => !file.startsWith('.'))
					.map((file) => [file, readFileSync(join(folder, file), 'utf8').replaceAll('\r\n ', '')])
			)
	};
}
