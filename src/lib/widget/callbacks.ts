import type { Engine } from '../engine/engine.svelte.js';
import { PROP_KINDS, type SharedProps } from '../ui/context/props.js';

/** Fires a DOM event on an element, and returns whether no listener cancelled it. */
function fire(host: HTMLElement, type: string, detail: unknown): boolean {
	const cancelable = /^event(change|create|click)$/.test(type);
	return host.dispatchEvent(
		new CustomEvent(type, { detail, bubbles: true, composed: true, cancelable })
	);
}

/** The props that turn a calendar's callbacks into DOM events, as `onviewchange` into `viewchange`. */
export function callbacksOf(host: HTMLElement, engine: () => Engine): SharedProps {
	const plain = Object.entries(PROP_KINDS)
		.filter(([, kind]) => kind === 'callback')
		.map(([name]) => [name, (detail: unknown) => fire(host, name.slice(2), detail)]);

	return {
		...(Object.fromEntries(plain) as SharedProps),
		oneventcreate(range): void {
			if (fire(host, 'eventcreate', range) && engine().events.adapter.createEvent)
				engine().features.use('editing', (editing) => editing.createByDefault(range));
		},
		oneventclick(event): void {
			if (fire(host, 'eventclick', event))
				engine().features.use('editor', (editor) => editor.open(event));
		},
		oneventmove: (event, start, end) => fire(host, 'eventmove', { event, start, end }),
		onerror(error): void {
			// The notice leaves out the technical detail, and a page may have no script to listen.
			console.info(error);
			fire(host, 'error', error);
		}
	};
}
