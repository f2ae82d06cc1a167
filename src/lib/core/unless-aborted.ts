/** Rejects when the signal aborts, without cancelling the work itself. */
export function unlessAborted<A>(work: Promise<A>, signal: AbortSignal | undefined): Promise<A> {
	return new Promise((resolve, reject) => {
		const abort = (): void => reject(signal?.reason);
		signal?.addEventListener('abort', abort);
		// An adapter in plain JavaScript may answer without a promise.
		Promise.resolve(work)
			.then(resolve, reject)
			.finally(() => signal?.removeEventListener('abort', abort));
	});
}
