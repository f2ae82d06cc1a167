import { createSubscriber } from 'svelte/reactivity';

const NARROW = '(max-width: 767.98px)';

const followScreen = /* @__PURE__ */ createSubscriber((update) => {
	const query = globalThis.matchMedia?.(NARROW);
	query?.addEventListener?.('change', update);
	return () => query?.removeEventListener?.('change', update);
});

/** Whether the viewport is a phone's; reactive. */
export function isNarrowScreen(): boolean {
	followScreen();
	return globalThis.matchMedia?.(NARROW).matches ?? false;
}
