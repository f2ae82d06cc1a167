import type { TimelineEvent } from '../../core/event.js';
import { resourcesOf } from '../../core/resource.js';
import { touches, type Span } from '../../core/span.js';
import type { Context } from '../context.js';
import { occurrenceAt } from './present.js';

/** Narrows events to the resources that a request names with `resourceId=`. */
export class ResourceFilter<T> {
	readonly #context: Context<T>;
	readonly #ids: string[];

	constructor(context: Context<T>) {
		this.#context = context;
		this.#ids = context.url.searchParams.getAll('resourceId').filter(Boolean);
	}

	/** Presents an event, without the occurrences that have moved to other resources. */
	async present(stored: TimelineEvent<T>): Promise<TimelineEvent<T> | undefined> {
		const shown = await this.#context.access.present(stored);
		const moved = this.#movedKeys(stored).filter((key) => !this.#has(stored, key));
		if (!shown || !moved.length) return shown;
		return {
			...shown,
			overrides: { ...shown.overrides, ...Object.fromEntries(moved.map((key) => [key, null])) }
		};
	}

	/** Presents what the resources have of an event: all of it, nothing, or single occurrences. */
	async select(stored: TimelineEvent<T>, span: Span): Promise<TimelineEvent<T>[]> {
		if (this.#has(stored)) return [(await this.present(stored)) ?? []].flat();
		const moved = this.#movedKeys(stored).filter((key) => this.#has(stored, key));
		const series = moved.length ? await this.#context.access.present(stored) : undefined;
		return moved.flatMap((key) => {
			if (!series?.overrides?.[key]) return [];
			const { seriesId, originalStart, ...event } = occurrenceAt(series, key, this.#context.zone);
			// The store knows no event by an occurrence's id.
			return touches(event, span) ? { ...event, editable: false } : [];
		});
	}

	#has(event: TimelineEvent<T>, key?: string): boolean {
		if (!this.#ids.length) return true;
		const part = key ? occurrenceAt(event, key, this.#context.zone) : event;
		return resourcesOf(part).some((id) => this.#ids.includes(id));
	}

	#movedKeys({ overrides = {} }: TimelineEvent<T>): string[] {
		if (!this.#ids.length) return [];
		return Object.keys(overrides).filter((key) =>
			['resourceId', 'resourceIds'].some((field) => field in Object(overrides[key]))
		);
	}
}
