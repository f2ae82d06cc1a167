import { mappedColor } from '../../adapters/colors.js';
import type { TimelineEvent } from '../../core/event.js';
import type { Resources } from '../../engine/options/resources.svelte.js';
import { EventPaints } from '../../theme/event-paints.svelte.js';
import type { Theme } from '../../theme/theme.svelte.js';
import type { SharedProps } from './props.js';

type Colored = Partial<Pick<TimelineEvent, 'color' | 'category' | 'title' | 'resourceId'>>;

/** Chooses each event's colour. */
export class EventColors {
	readonly paints: EventPaints;
	readonly #resources: Resources;
	readonly #colorMap: SharedProps['colorMap'];

	constructor(theme: Theme, resources: Resources, props: Pick<SharedProps, 'colorMap'>) {
		this.paints = new EventPaints(theme);
		this.#resources = resources;
		this.#colorMap = $derived(props.colorMap);
	}

	/** The style that colours an event: by its own colour, `colorMap`, its resource, its category or its title. */
	styleOf(event: Colored, isQuiet: boolean = false): string {
		const { paints } = this;
		const { category, title, resourceId } = event;
		const color =
			event.color ||
			mappedColor(this.#colorMap, event) ||
			(resourceId && this.#resources.byId(resourceId)?.color) ||
			paints.automatic(category || title);
		return paints.paint(color, paints.automatic(), isQuiet);
	}
}
