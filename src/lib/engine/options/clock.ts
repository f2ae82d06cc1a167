import { createSubscriber } from 'svelte/reactivity';
import { MINUTE_MS } from '../../core/day.js';

/** Makes the running effect follow the minutes; one timer serves all, and only while one listens. */
export const followClock = /* @__PURE__ */ createSubscriber((update) => {
	let timer: ReturnType<typeof setTimeout>;
	const wait = (): void => {
		timer = setTimeout(tick, MINUTE_MS - (Date.now() % MINUTE_MS));
		// In Node, a calendar that is only waiting for the next minute must not keep the process alive.
		timer.unref?.();
	};
	const tick = (): void => {
		clearTimeout(timer);
		update();
		wait();
	};
	wait();
	// Timers sleep with the device, so the clock catches up when the page is seen again.
	globalThis.document?.addEventListener('visibilitychange', tick);
	return () => {
		clearTimeout(timer);
		globalThis.document?.removeEventListener('visibilitychange', tick);
	};
});
