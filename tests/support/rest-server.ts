import type { IncomingMessage, ServerResponse } from 'node:http';
import { text } from 'node:stream/consumers';
import { setTimeout as sleep } from 'node:timers/promises';

type Row = Record<string, unknown>;

export interface RecordedRequest {
	method: string;
	/** Without the base, such as `/events/e1`. */
	path: string;
	query: Record<string, string>;
	headers: IncomingMessage['headers'];
	body: Row | undefined;
}

export interface Failure {
	/** Fails only requests with this method. */
	method?: string;
	/** How many requests fail; all, until `recover()`, by default. */
	times?: number;
	status?: number;
	message?: string;
	/** Sent as HTML in place of the JSON message. */
	body?: string;
}

interface Reply {
	status: number;
	body?: string;
	type?: string;
}

const DAY = 86_400_000;
const json = (status: number, value: unknown): Reply => ({ status, body: JSON.stringify(value) });

// Errs by a day towards sending, since dates and wall times depend on the client's zone.
// Series and unreadable rows are always sent.
function mayTouch(row: Row, query: RecordedRequest['query']) {
	const time = (value: unknown) => new Date(value as string).getTime();
	const after = time(row.start) >= time(query.end) + DAY;
	const before = time(row.end ?? row.start) <= time(query.start) - (row.end ? DAY : 2 * DAY);
	return Boolean(row.rrule) || !(after || before);
}

/** An in-memory API for `createRestAdapter({ baseUrl: '/api' })` that records what it is asked. */
export class RestServer {
	readonly baseUrl = '/api';
	readonly requests: RecordedRequest[] = [];
	events: Row[] = [];
	#created = 0;
	#delay = 0;
	#failure: Failure | undefined;
	#hold: { method?: string; answers: (() => void)[] } | undefined;

	seed(events: readonly object[]) {
		this.events = JSON.parse(JSON.stringify(events));
	}

	/** The requests so far with one method. */
	received(method: string) {
		return this.requests.filter((request) => request.method === method);
	}

	delay(milliseconds: number) {
		this.#delay = milliseconds;
	}

	fail(failure: Failure = {}) {
		this.#failure = { ...failure };
	}

	/** Holds answers back: the list gains a function for each, which sends it. */
	hold(method?: string) {
		this.#hold = { method, answers: [] };
		return this.#hold.answers;
	}

	/** Answers later requests at once and truly again. */
	recover() {
		this.#delay = 0;
		this.#failure = this.#hold = undefined;
	}

	async handle(incoming: IncomingMessage, response: ServerResponse) {
		const url = new URL(incoming.url ?? '', 'http://localhost');
		const content = await text(incoming).catch(() => undefined);
		if (content === undefined) return;
		const request: RecordedRequest = {
			method: incoming.method ?? 'GET',
			path: url.pathname.slice(this.baseUrl.length),
			query: Object.fromEntries(url.searchParams),
			headers: incoming.headers,
			body: content ? JSON.parse(content) : undefined
		};
		this.requests.push(request);
		// Made on arrival, so that a late answer is also a stale one.
		const reply = this.#refuse(request) ?? this.#answer(request);
		const hold = this.#hold;
		if (hold && (hold.method ?? request.method) === request.method) {
			await new Promise<void>((send) => hold.answers.push(send));
		}
		if (this.#delay) await sleep(this.#delay);
		response.writeHead(reply.status, { 'content-type': reply.type ?? 'application/json' });
		response.end(reply.body);
	}

	#refuse({ method }: RecordedRequest): Reply | undefined {
		const failure = this.#failure;
		if (!failure || (failure.method ?? method) !== method || failure.times === 0) return;
		if (failure.times) failure.times--;
		const { status = 500, message = 'The server is down', body } = failure;
		return body === undefined ? json(status, { message }) : { status, body, type: 'text/html' };
	}

	#answer({ method, path, query, body }: RecordedRequest): Reply {
		if (path === '/events' && method === 'GET') {
			const found = this.events.filter((row) => mayTouch(row, query));
			return json(200, found);
		}
		if (path === '/events' && method === 'POST') {
			this.events.push({ ...body, id: `created-${++this.#created}` });
			return json(201, this.events.at(-1));
		}
		const row = this.events.find(({ id }) => decodeURIComponent(path) === `/events/${id}`);
		if (!row) return json(404, { message: `Nothing at ${path}` });
		if (method === 'PATCH') return json(200, Object.assign(row, body));
		if (method !== 'DELETE') return json(405, { message: `${method} is not allowed` });
		this.events = this.events.filter((other) => other !== row);
		return { status: 204 };
	}
}
