/** An event's source, by its place in the list, and its id there. */
export interface Origin {
	source: number;
	id: string;
}

/** Gives the events of several sources ids that never clash and never change. */
export class SourceIds {
	readonly #origins = new Map<string, Origin>();

	/** The id under which an event is shown: its own, unless another source showed that first. */
	shown(source: number, id: string): string {
		for (let shown = id; ; shown += `~${source + 1}`) {
			const origin = this.#origins.get(shown);
			if (!origin) this.#origins.set(shown, { source, id });
			if (!origin || (origin.source === source && origin.id === id)) return shown;
		}
	}

	origin(shown: string): Origin | undefined {
		return this.#origins.get(shown);
	}
}
