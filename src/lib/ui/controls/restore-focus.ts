import { on } from 'svelte/events';

/** Returns a function to call when `element` closes. It moves the focus to `opener`, or else to the view. */
export function focusReturn(element: Element, opener?: HTMLElement | null): () => void {
	const calendar = element.closest('.dt-calendar');
	const page = element.ownerDocument;
	return () => {
		// The opener may be gone by now. If the user has moved the focus elsewhere, it stays there.
		for (const next of [opener, calendar?.querySelector<HTMLElement>('.dt-view [tabindex="0"]')])
			if (page.activeElement === page.body || element.matches(':focus-within'))
				next?.focus({ preventScroll: true });
	};
}

/** An attachment that moves the focus to the view if its element is removed while it has the focus. */
export function restoreFocusOnRemove(element: Element): () => void {
	const restoreFocus = focusReturn(element);
	let holds = false;
	on(element, 'focusin', () => (holds = true));
	// Chromium also fires `focusout` on removal, just before the clean-up, so the check must wait.
	on(element, 'focusout', () => queueMicrotask(() => (holds = element.matches(':focus-within'))));
	return () => holds && restoreFocus();
}
