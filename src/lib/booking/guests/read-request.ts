import { show, toError } from '../../core/errors.js';
import { readInstant, readPeriod } from '../../core/read-time.js';
import { DAY_MS } from '../../core/day.js';
import type { Bounds } from '../../core/rough-bounds.js';
import type { Zone } from '../../core/zone.js';
import { Problem } from '../../server/problem.js';
import { isMailAddress, oneLine } from '../transports/mailbox.js';
import type { CheckedField } from '../../core/field.js';
import { MAX_LENGTHS } from './api.js';
import type { CheckedService } from './services.js';

const MAX_RANGE_DAYS = 366;

/** What a guest asks for. */
export interface BookingRequest {
	service: CheckedService;
	start: number;
	resourceId?: string;
	name: string;
	email: string;
	answers: Record<string, unknown>;
}

/** Reads the body of `POST /bookings`. Whatever else it holds is ignored. */
export function readBookingRequest(
	body: Record<string, unknown>,
	services: ReadonlyMap<string, CheckedService>,
	zone: Zone
): BookingRequest {
	const service = readService(body.service, services);
	const given = body.fields ?? {};
	if (typeof given !== 'object' || Array.isArray(given))
		throw invalid('fields', 'is not an object');
	const answers: Record<string, unknown> = {};
	for (const field of service.fields) {
		const answer = readAnswer(
			field,
			Object.hasOwn(given, field.key) ? Reflect.get(given, field.key) : undefined
		);
		if (answer !== undefined) answers[field.key] = answer;
	}
	const [name, email] = (['name', 'email'] as const).map((key) =>
		String(
			readAnswer(
				{ key, label: key, type: key === 'name' ? 'text' : key, required: true },
				body[key]
			)
		)
	);
	const resourceId = readResourceId(body.resourceId, service);
	return { service, start: readStart(body, zone), resourceId, name, email, answers };
}

/** Finds the service that a request names. */
export function readService(
	id: unknown,
	services: ReadonlyMap<string, CheckedService>
): CheckedService {
	const service = services.get(readText(id, 'service'));
	if (!service) throw invalid('service', `is ${show(id)}, which is not one of the services`);
	return service;
}

/** Reads the resource that a guest has chosen, if any. */
export function readResourceId(
	value: unknown,
	{ needs = [], classes }: CheckedService
): string | undefined {
	const id = readText(value, 'resourceId');
	// A made-up resource would always be free.
	if (!id || classes || needs.flat().some((one) => String(one).trim() === id))
		return id || undefined;
	throw invalid('resourceId', `is ${show(id)}, which this service does not offer`);
}

/** Reads `startsAt` in epoch milliseconds. */
export function readStart({ startsAt }: Record<string, unknown>, zone: Zone): number {
	try {
		return readInstant(typeof startsAt === 'object' ? undefined : startsAt, zone, 'startsAt');
	} catch (error) {
		throw new Problem(400, toError(error).message, { field: 'startsAt' });
	}
}

/** Reads `from` and `to` of a query. */
export function readBounds({ searchParams }: URL, zone: Zone): Bounds {
	// A "+" that was not escaped arrives as a space.
	const [from, to] = ['from', 'to'].map((name) =>
		searchParams.get(name)?.replace(/(T[\d:.]+) /i, '$1+')
	);
	let bounds: Bounds;
	try {
		bounds = readPeriod({ from: from!, to: to! }, zone);
	} catch (error) {
		throw new Problem(400, toError(error).message);
	}
	return checkRange(bounds);
}

/** Refuses a range that is too long to answer quickly. */
export function checkRange(bounds: Bounds): Bounds {
	if (bounds.to - bounds.from <= (MAX_RANGE_DAYS + 1) * DAY_MS) return bounds;
	throw new Problem(400, `The range is over the limit of ${MAX_RANGE_DAYS} days`);
}

function readAnswer({ key, type, required, options }: CheckedField, value: unknown): unknown {
	const text = readText(value, key);
	const isChecked = /^(true|on|yes|1)$/i.test(text);
	if (required && !(type === 'checkbox' ? isChecked : oneLine(text)))
		throw invalid(key, 'is required');
	if (type === 'checkbox') return isChecked;
	if (!text) return undefined;
	const most = MAX_LENGTHS[type === 'textarea' ? type : 'line'];
	if (text.length > most) throw invalid(key, `is over ${most} characters`);
	// A table's JSON column takes no NUL and no half of a character.
	if (type === 'textarea') return text.replace(/[^\P{Cc}\n\t]|\p{Cs}/gu, '');
	if (type === 'number' && !Number.isFinite(+text)) throw invalid(key, 'is not a number');
	if (type === 'number') return +text;
	if (type === 'email' && !(isMailAddress(text) && /@.+\./.test(text)))
		throw invalid(key, 'is not one mail address, such as ada@example.com');
	const chosen = options?.find((option) => String(option.value) === text);
	if (type === 'select' && !chosen) throw invalid(key, 'is not one of the options');
	return chosen?.value ?? oneLine(text).replace(/\p{Cs}/gu, '');
}

function readText(value: unknown, field: string): string {
	if (value && typeof value === 'object') throw invalid(field, `is ${show(value)}, not text`);
	return String(value ?? '')
		.replace(/\r\n?/g, '\n')
		.trim();
}

function invalid(field: string, problem: string): Problem {
	return new Problem(400, `${field} ${problem}`, { field });
}
