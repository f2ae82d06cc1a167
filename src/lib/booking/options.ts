import type { EventData } from '../core/event.js';
import type { HistoryOptions } from '../history/ledger.js';
import type { DeliveryOptions } from './notifications/delivery.js';

/** A history store's options, with `[noOverlap, workingHoursOnly]` and the stream `bookings` by default, and more. */
export interface BookingOptions<T = EventData> extends HistoryOptions<T> {
	/** Expires appointments that have ended; off unless this or `expireCheckInterval` is given. */
	autoExpire?: boolean;
	/** Milliseconds; 60,000 by default. */
	expireCheckInterval?: number;
	delivery?: DeliveryOptions;
	/** Takes failures that no caller waits for: of transports, listeners and expiry. */
	onerror?: (error: Error) => void;
}
