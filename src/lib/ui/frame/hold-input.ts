import { flushSync } from 'svelte';
import { HOLD_MS, isOnControl } from '../grid/slot.js';

const HELD =
	'pointerdown pointermove pointerup pointercancel click keydown keyup touchstart touchmove touchend wheel';

/**
 * Queues input to a calendar's views while the code that handles it loads, and returns a function
 * that replays it. `onintent` is called with false on hover or focus, and with true when input is
 * queued.
 */
export function holdInput(root: HTMLElement, onintent: (isWaiting: boolean) => void): () => void {
	const listeners = new AbortController();
	const options = { capture: true, passive: false, signal: listeners.signal };
	const held: [Event, Element][] = [];
	let press: Event | undefined;

	function hold(event: Event): void {
		const { type } = event;
		const target = event.target as Element;
		const { key, ctrlKey, metaKey } = event as KeyboardEvent;
		const isForView =
			target.closest?.('.dt-surface') &&
			(!isOnControl(event) ||
				(key && key.length > 1 && key !== 'Enter' && target.matches('[data-stop]')));
		const isZoom = type === 'wheel' && (ctrlKey || metaKey);
		const isPassive = key === 'Tab' || (type === 'pointermove' ? !press : type === 'wheel');
		if (!isForView || (isPassive && !isZoom)) return;
		if (type === 'pointerdown') press = event;
		// Keys and long-press drags must not scroll the page meanwhile.
		const isDrag = type === 'touchmove' && press && event.timeStamp - press.timeStamp >= HOLD_MS;
		if (
			event.cancelable &&
			(isDrag || isZoom || (key && !ctrlKey && !metaKey && !/^F\d/.test(key)))
		)
			event.preventDefault();
		event.stopPropagation();
		held.push([event, target]);
		onintent(true);
	}

	for (const type of HELD.split(' ')) root.addEventListener(type, hold, options);
	for (const type of ['pointerover', 'focusin'])
		root.addEventListener(type, () => onintent(false), options);
	// A drag may end outside the calendar.
	const endOutside = (up: Event): void =>
		void (press && !up.composedPath().includes(root) && held.push([up, root]));
	root.ownerDocument.addEventListener('pointerup', endOutside, options);

	return () => {
		listeners.abort();
		if (held.length) queueMicrotask(() => replay(held, root));
	};
}

function replay(held: [Event, Element][], root: HTMLElement): void {
	for (const [event, target] of held) {
		flushSync();
		const copy = new (event.constructor as typeof Event)(event.type, event);
		Object.defineProperty(copy, 'timeStamp', { value: event.timeStamp });
		// Each key may have moved the focus for the next.
		const focused = 'key' in event && (root.getRootNode() as Document).activeElement;
		(focused || target).dispatchEvent(copy);
	}
}
