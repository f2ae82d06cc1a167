import { show, toError } from '../core/errors.js';
import { checkPositive } from './input.js';
import { checkEventType, type BookingNotification, type Transport } from './notification.js';

/** How hard a message is tried; times are milliseconds. */
export interface DeliveryOptions {
	/** 16 by default, which with the default delays is about an hour. */
	maxAttempts?: number;
	/** The first back-off, which doubles; 500 by default. */
	retryDelay?: number;
	/** 600,000 by default. */
	maxRetryDelay?: number;
	/** How long one attempt may take; 30,000 by default. */
	timeout?: number;
	/** How often to look for work that another server has left; 5,000 by default. */
	pollInterval?: number;
}

/** A failed attempt to send a notification; with `gaveUp`, the last one. */
export class DeliveryError extends Error {
	override readonly name = 'DeliveryError';
	readonly transport: string;
	readonly notification: BookingNotification<unknown>;
	readonly attempts: number;
	readonly gaveUp: boolean;

	constructor(
		failure: Pick<DeliveryError, 'transport' | 'notification' | 'attempts' | 'gaveUp'>,
		cause: unknown
	) {
		const { transport, notification, attempts, gaveUp } = failure;
		const what = `${notification.type} of ${show(notification.appointment.id)}`;
		const outcome = gaveUp ? 'gave up on' : 'will retry';
		super(
			`Transport ${show(transport)} ${outcome} ${what} after attempt ${attempts}: ${toError(cause).message}`,
			{ cause }
		);
		this.transport = transport;
		this.notification = notification;
		this.attempts = attempts;
		this.gaveUp = gaveUp;
	}
}

/** The options with their defaults; throws on one that cannot be used. */
export function readDelivery(options: DeliveryOptions = {}): Required<DeliveryOptions> {
	const { maxAttempts = 16, retryDelay = 500, maxRetryDelay = 600_000 } = options;
	const { timeout = 30_000, pollInterval = 5000 } = options;
	const read = { maxAttempts, retryDelay, maxRetryDelay, timeout, pollInterval };
	for (const [name, value] of Object.entries(read)) checkPositive(value, `delivery.${name}`);
	return read;
}

/** Throws unless a value can serve as a transport. */
export function checkTransport(transport: Transport<never>): void {
	if (
		typeof transport?.name !== 'string' ||
		!transport.name ||
		typeof transport.handle !== 'function'
	)
		throw new TypeError('A transport needs a name and a handle function');
	const { events = [] } = transport;
	if (!Array.isArray(events))
		throw new TypeError(`events is ${show(events)}: pass a list, such as ["appointment.created"]`);
	events.forEach(checkEventType);
}
