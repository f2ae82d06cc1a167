import { Listening } from '../listening.js';

const GAP = 6;

/** An attachment that lifts the stack of notices above the keyboard's place in the view, when it would hide that. */
export function keepOffFocus(stack: HTMLElement): () => void {
	const calendar = stack.parentElement as HTMLElement;
	let lift = 0;
	let frame = 0;

	function place(): void {
		// The notices must hold still while their buttons are focused or pressed.
		if (stack.matches(':focus-within, :active')) return;
		const boxes = [...stack.children].map((notice) => notice.getBoundingClientRect());
		const spot =
			boxes[0] && calendar.querySelector('.dt-view :focus-visible')?.getBoundingClientRect();
		const isHidden =
			spot &&
			boxes.some(
				({ top, left, right }) =>
					spot.top + GAP > top + lift && spot.left < right && spot.right > left
			);
		lift = isHidden ? Math.max(boxes.at(-1)!.bottom + lift + GAP - spot.top, 0) : 0;
		stack.style.setProperty('--_lift', `${lift}px`);
	}

	// By the next frame the view has scrolled to the focus.
	function check(): void {
		cancelAnimationFrame(frame);
		if (lift || stack.firstElementChild) frame = requestAnimationFrame(place);
	}

	const changes = new MutationObserver(check);
	const listening = new Listening();
	listening.to(calendar, 'focusin', () => {
		changes.observe(stack, { childList: true });
		check();
	});
	listening.to(calendar, 'focusout', () => {
		changes.disconnect();
		check();
	});
	return () => {
		listening.stop();
		changes.disconnect();
		cancelAnimationFrame(frame);
	};
}
