import { checkPositive, later } from '../history/timers.js';
import type { Diary } from './diary.js';
import type { BookingOptions } from './options.js';

/** Expires appointments now and at each interval, if asked to; returns what stops it. */
export function startExpiry<T>(
	diary: Diary<T>,
	{ autoExpire, expireCheckInterval }: BookingOptions<T>,
	report: (error: unknown) => void
): () => void {
	if (!(autoExpire ?? expireCheckInterval !== undefined)) return () => {};
	const interval = expireCheckInterval ?? 60_000;
	checkPositive(interval, 'expireCheckInterval');
	let isStopped = false;
	const check = async (): Promise<void> => {
		await diary.expire().catch(report);
		if (!isStopped) cancel = later(check, interval);
	};
	// Not at once, so that the caller can first add its listeners and transports.
	let cancel = later(check, 0);
	return () => {
		isStopped = true;
		cancel();
	};
}
