import type { GuestBooking, GuestService, GuestSlot, RefusalCode } from '../guests/api.js';

const TIMEOUT_MS = 30_000;
/** Slots are loaded this far at a time, which keeps each answer small. */
const WINDOW_MS = 31 * 86_400_000;

/** A failed request. Its `status` is 0 if no answer came. */
export interface Failure {
	status: number;
	code?: RefusalCode;
	field?: string;
}

/** The body of `POST /bookings`. */
export interface BookingBody {
	service: string;
	startsAt: string;
	resourceId?: string;
	name: string;
	email: string;
	fields: Record<string, unknown>;
}

/** Calls a booking handler. Each method rejects with a `Failure`. */
export class BookingClient {
	readonly #api: string;

	constructor(api: string) {
		this.#api = String(api).replace(/\/+$/, '');
	}

	async services(): Promise<GuestService[]> {
		const services = await this.#request<GuestService[]>('GET', '/services');
		return Array.isArray(services) ? services : Promise.reject({ status: 502 });
	}

	/** The slots up to a service's horizon, a month at a time. With a `token`, those that its booking can move to. */
	async *slots(
		service: GuestService,
		resourceId: string,
		token?: string
	): AsyncGenerator<GuestSlot[]> {
		const path = token ? `${pathOf(token)}/slots` : '/slots';
		// The guest's clock may be wrong, and the server leaves out what is past or too far ahead.
		const start = Date.now() - 86_400_000;
		for (let from = start; from < start + (service.horizon + 3) * 86_400_000; from += WINDOW_MS) {
			const [first, last] = [from, from + WINDOW_MS].map((time) => new Date(time).toISOString());
			const query = new URLSearchParams({ service: service.id, resourceId, from: first, to: last });
			yield await this.#request('GET', `${path}?${query}`);
		}
	}

	book(body: BookingBody, key: string): Promise<GuestBooking> {
		return this.#request('POST', '/bookings', body, { 'Idempotency-Key': key });
	}

	/** What an earlier `book` with this body and key has booked, if it arrived. */
	lookUp(body: BookingBody, key: string): Promise<GuestBooking | undefined> {
		return this.#request<GuestBooking>('POST', '/bookings/lookup', body, {
			'Idempotency-Key': key
		}).catch((failure: Failure) =>
			[400, 404].includes(failure.status) ? undefined : Promise.reject(failure)
		);
	}

	get(token: string): Promise<GuestBooking> {
		return this.#request('GET', pathOf(token));
	}

	move(token: string, startsAt: string): Promise<GuestBooking> {
		return this.#request('PATCH', pathOf(token), { startsAt });
	}

	cancel(token: string): Promise<GuestBooking> {
		return this.#request('DELETE', pathOf(token));
	}

	calendarFileOf(token: string): string {
		return `${this.#api}${pathOf(token)}/event.ics`;
	}

	async #request<Answer>(
		method: string,
		path: string,
		body?: object,
		headers?: HeadersInit
	): Promise<Answer> {
		const response = await fetch(this.#api + path, {
			method,
			headers: { ...(body && { 'Content-Type': 'application/json' }), ...headers },
			body: body && JSON.stringify(body),
			signal: AbortSignal.timeout(TIMEOUT_MS)
		}).catch(() => undefined);
		const answer = await response?.json().catch(() => undefined);
		if (response?.ok && answer) return answer;
		throw {
			code: answer?.code,
			field: answer?.field,
			status: response?.ok ? 0 : (response?.status ?? 0)
		};
	}
}

function pathOf(token: string): string {
	return `/bookings/${encodeURIComponent(token)}`;
}
