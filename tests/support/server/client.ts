import { flushSync, hydrate } from 'svelte';
import { counts, setUp, type Scene } from './scene.js';

/** Hydrates the page, and tells which of the server's elements did not survive it. */
async function wake(scene: Scene) {
	const target = document.querySelector('main')!;
	const before = [...target.querySelectorAll('[data-part]')];
	const { component, props } = setUp(scene);
	hydrate(component, { target, props, recover: false });
	flushSync();
	// The calendar hydrates its content once the code of its view has arrived.
	while (target.querySelector('[data-island]')) await new Promise(requestAnimationFrame);
	return before.filter((node) => !node.isConnected).map((node) => node.getAttribute('data-part'));
}

declare global {
	interface Window {
		hydration: { wake: typeof wake; counts: typeof counts };
	}
}

window.hydration = { wake, counts };
