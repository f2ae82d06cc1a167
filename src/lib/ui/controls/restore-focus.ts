import { on } from 'svelte/events';

/** For an element that is about to show, the function that gives lost focus to its opener, else to the view. */
export function focusReturn(element: Element, opener?: HTMLElement | null): () => void {
	const calendar = element.closest('.dt-calendar');
	return () => {
		// The opener may have been moved or deleted since. Focus that is somewhere else stays there.
		for (const next of [opener, calendar?.querySelector<HTMLElement>('.dt-view [tabindex="0"]')])
			if (document.activeElement === document.body || element.matches(':focus-within'))
				next?.focus({ preventScroll: true });
	};
}

/** An attachment that hands the focus to the view if its element goes while holding it. */
export function passFocusOn(element: Element): () => void {
	const giveBack = focusReturn(element);
	let holds = false;
	on(element, 'focusin', () => (holds = true));
	// Chromium tells of a removal in this way too, just before the clean-up runs; Firefox does not.
	on(element, 'focusout', () => queueMicrotask(() => (holds = element.matches(':focus-within'))));
	return () => holds && giveBack();
}
