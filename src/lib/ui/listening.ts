/** DOM listeners that end together. */
export class Listening {
	readonly #stops: (() => void)[] = [];

	to<K extends keyof WindowEventMap>(
		target: EventTarget,
		type: K,
		listener: (event: WindowEventMap[K]) => void,
		options?: AddEventListenerOptions
	): void {
		target.addEventListener(type, listener as EventListener, options);
		this.#stops.push(() => target.removeEventListener(type, listener as EventListener, options));
	}

	stop(): void {
		for (const stop of this.#stops.splice(0)) stop();
	}
}
