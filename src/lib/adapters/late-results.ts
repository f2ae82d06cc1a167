import { Listeners } from '../core/listeners.js';
import type { Span } from '../core/span.js';

/**
 * Notifies subscribers of loads that finished after their callers had already been given a result.
 */
export class LateResults<V> extends Listeners {
	readonly results = new Map<string, V>();

	/** Asks subscribers to load again; a load that they start at once gets `result` without a request. */
	announce(key: string, result: V | undefined): void {
		if (result) this.results.set(key, result);
		setTimeout(() => this.results.delete(key));
		this.notify();
	}
}

/** A key that is the same for loads of one range in one zone. */
export function loadKey({ from, to }: Span, timezone: string | undefined): string {
	return `${from} ${to} ${timezone}`;
}

/** Resolves to a promise's value, or to undefined after a timeout. The promise must not reject. */
export function waitAtMost<V>(ms: number, work: Promise<V>): Promise<V | undefined> {
	return new Promise((resolve) => {
		const timer = setTimeout(resolve, ms);
		void work.then(resolve).then(() => clearTimeout(timer));
	});
}
