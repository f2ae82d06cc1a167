/** Runs something later, without keeping the process alive for it; returns what cancels it. */
export function later(run: () => void, delay: number): () => void {
	const timer = setTimeout(run, delay);
	// Outside Node a timer is a plain number.
	(timer as { unref?(): void }).unref?.();
	return () => clearTimeout(timer);
}

/** Waits for work to settle, but no longer than a delay. */
export function atMost(work: Promise<unknown>, delay: number): Promise<void> {
	return new Promise((resolve) => {
		const timer = setTimeout(resolve, delay);
		const done = (): void => {
			clearTimeout(timer);
			resolve();
		};
		work.then(done, done);
	});
}
