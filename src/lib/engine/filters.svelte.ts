import type { TimelineEvent } from '../core/event.js';
import type { Features } from './features.svelte.js';
import type { CalendarOptions } from './options/options.js';
import type { Resources } from './options/resources.svelte.js';

/** What narrows down the events on screen: the app's `filter`, the search and the hidden categories. */
export class Filters<T> {
	/** The user's typing overrides it until the option takes a new value. */
	search: string;
	hidden = $state.raw<readonly string[]>([]);
	readonly #options: CalendarOptions<T>;
	readonly #features: Features<T>;
	readonly #resources: Resources;

	constructor(options: CalendarOptions<T>, features: Features<T>, resources: Resources) {
		this.#resources = resources;
		this.#features = features;
		this.#options = options;
		const given = $derived(String(options.search ?? ''));
		this.search = $derived(given);
	}

	/** Sets both of the user's filters. */
	set(search: string, hidden: readonly string[] = this.hidden): void {
		this.search = search;
		this.hidden = hidden;
	}

	/** Hides a category, or shows it again. */
	toggle(category: string): void {
		const others = this.hidden.filter((other) => other !== category);
		this.hidden = others.length < this.hidden.length ? others : [...others, category];
	}

	/** The events that the app's own `filter` and `showUnassigned` let through. */
	allowed(events: TimelineEvent<T>[]): TimelineEvent<T>[] {
		const { filter, resources, showUnassigned } = this.#options;
		const listed =
			resources && showUnassigned === false
				? events.filter((event) => !event.resourceId || this.#resources.idsOf(event)[0])
				: events;
		return filter ? listed.filter((event) => filter(event)) : listed;
	}

	/** The events that the user has not hidden or searched away. */
	wanted(events: TimelineEvent<T>[]): TimelineEvent<T>[] {
		const { hidden, search } = this;
		const shown = hidden.length
			? events.filter(({ category = '' }) => !hidden.includes(category))
			: events;
		const matches =
			search.trim() && this.#features.get('search')?.matcherFor(search, this.#resources);
		return matches ? shown.filter(matches) : shown;
	}
}
