/** The index of an event's source, and the event's id in that source. */
export interface Origin {
	source: number;
	id: string;
}

/** Gives the events of several sources ids that never clash. */
export class SourceIds {
	readonly #origins = new Map<string, Origin>();
	/** The ids that no source may show without its suffix. */
	readonly #retired = new Set<string>();

	/**
	 * Returns the combined id of an event: its own id, with a suffix if another source used it first.
	 */
	shown(source: number, id: string): string {
		for (let shown = id; ; shown += `~${source + 1}`) {
			if (this.#retired.has(shown)) continue;
			const origin = this.#origins.get(shown);
			if (!origin) this.#origins.set(shown, { source, id });
			if (!origin || (origin.source === source && origin.id === id)) return shown;
		}
	}

	/** Notes that a source has an id. If another has it too, both get a suffix from now on. */
	claim(source: number, id: string): void {
		if (this.shown(source, id) === id) return;
		this.#retired.add(id);
		this.#origins.delete(id);
	}

	/** Returns the source of a combined id. With `readSuffix`, it also resolves ids from another process. */
	origin(shown: string, readSuffix: boolean): Origin | undefined {
		const [, id, place] = (readSuffix && /^(.+)~([1-9]\d*)$/s.exec(shown)) || [];
		return this.#origins.get(shown) ?? (id ? { source: +place - 1, id } : undefined);
	}
}
