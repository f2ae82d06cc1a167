import { propfind, type DAVResponse } from 'tsdav';
import { RequestError } from '../adapters/request-error.js';
import { statusOf } from '../core/errors.js';
import { Connection, xmlText, type CalDavOptions } from './connection.js';

/** A calendar of a CalDAV account. */
export interface CalDavCalendar {
	/** The `url` for `createCalDavAdapter`. */
	url: string;
	name: string;
	color?: string;
	readOnly: boolean;
}

const CALENDAR_PROPERTIES = [
	'd:resourcetype',
	'd:displayname',
	'd:current-user-privilege-set',
	'ca:calendar-color',
	'c:supported-calendar-component-set'
];

/** Finds the calendars of an account that can hold events. */
export async function listCalDavCalendars(options: CalDavOptions): Promise<CalDavCalendar[]> {
	const connection = new Connection(options, 'listCalDavCalendars');
	const principal = await findPrincipal(connection);
	const [account] = await ask(connection, principal, ['c:calendar-home-set'], '0');
	const homes = [account?.props?.calendarHomeSet?.href ?? []].flat();
	const lists = await Promise.all(
		homes.map((href) =>
			ask(connection, connection.resolve(xmlText(href)), CALENDAR_PROPERTIES, '1')
		)
	);
	return lists
		.flat()
		.filter(holdsEvents)
		.map((entry) => toCalendar(entry, connection));
}

/** The user's own address, from the given one or else from the well-known one (RFC 6764). */
async function findPrincipal(connection: Connection): Promise<string> {
	let cause: unknown;
	for (const url of [connection.url.href, connection.resolve('/.well-known/caldav')]) {
		try {
			const [entry] = await ask(connection, url, ['d:current-user-principal'], '0');
			const href = xmlText(entry?.props?.currentUserPrincipal?.href);
			if (href) return connection.resolve(href, url);
		} catch (error) {
			// Trying another path does not help with a wrong password or an unreachable server.
			if (statusOf(error) === 0 || statusOf(error) === 401) throw error;
			cause = error;
		}
	}
	const message = `Found no CalDAV account at ${connection.url.host}: check the url and the username`;
	throw cause ?? new RequestError(message, 404);
}

async function ask(
	connection: Connection,
	url: string,
	names: string[],
	depth: '0' | '1'
): Promise<DAVResponse[]> {
	const props = Object.fromEntries(names.map((name) => [name, {}]));
	return connection.entriesOf(await propfind({ url, props, depth, fetch: connection.fetch }));
}

function holdsEvents({ props }: DAVResponse): boolean {
	const kinds = [props?.supportedCalendarComponentSet?.comp ?? []].flat();
	const takesEvents = !kinds.length || kinds.some((kind) => kind._attributes?.name === 'VEVENT');
	return !!props?.resourcetype?.calendar && takesEvents;
}

function toCalendar({ href, props = {} }: DAVResponse, connection: Connection): CalDavCalendar {
	const url = connection.resolve(xmlText(href));
	const name = xmlText(props.displayname) || (/([^/]*)\/?$/.exec(url)?.[1] ?? '');
	// Apple's calendars add two digits of opacity.
	const color = /^#[\da-f]{6}/i.exec(xmlText(props.calendarColor))?.[0];
	const privileges = [props.currentUserPrivilegeSet?.privilege ?? []].flat().flatMap(Object.keys);
	const mayWrite = privileges.some((privilege) => /^(all|write|writeContent)$/.test(privilege));
	return { url, name, ...(color && { color }), readOnly: privileges.length > 0 && !mayWrite };
}
