const GAP = 6;

/** An attachment that moves the notices up when they would cover the focused element. */
export function avoidFocus(stack: HTMLElement): () => void {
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
	const listeners = new AbortController();
	const { signal } = listeners;
	function watch(): void {
		changes.observe(stack, { childList: true });
		check();
	}
	if (calendar.matches(':focus-within')) watch();
	calendar.addEventListener('focusin', watch, { signal });
	calendar.addEventListener(
		'focusout',
		() => {
			changes.disconnect();
			check();
		},
		{ signal }
	);
	return () => {
		listeners.abort();
		changes.disconnect();
		cancelAnimationFrame(frame);
	};
}
