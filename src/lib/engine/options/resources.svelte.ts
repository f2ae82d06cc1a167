import { show } from '../../core/errors.js';
import type { Placement } from '../../core/event.js';
import { resourcesOf, type CalendarResource, type ResourceInput } from '../../core/resource.js';
import type { Display } from './display.svelte.js';
import type { OptionReader } from './option-reader.svelte.js';
import type { CalendarOptions } from './options.js';

/** Something that may name resources, such as an event or a slot. */
export type Assigned = Pick<Placement, 'resourceId' | 'resourceIds'>;

/** The least and the greatest width of a resource's column in pixels. */
export const WIDTH_RANGE: [number, number] = [24, 2000];

/** The app's resources. */
export class Resources {
	/** Those that can be read, in the app's order. */
	readonly list: CalendarResource[];
	/** Whether any has working hours of its own. */
	readonly hasHours: boolean;
	readonly #byId: Map<string | undefined, CalendarResource>;
	readonly #display: Display;

	constructor(options: Pick<CalendarOptions, 'resources'>, reader: OptionReader, display: Display) {
		this.#display = display;
		const seen = new Set<string>();
		const read = reader.each(
			'resources',
			() => (seen.clear(), options.resources),
			(given, name) => readResource(given, name, seen)
		);
		this.list = $derived(read());
		this.hasHours = $derived(this.list.some(({ workingHours }) => workingHours));
		this.#byId = $derived(new Map(this.list.map((resource) => [resource.id, resource])));
	}

	byId(id: string | undefined): CalendarResource | undefined {
		return this.#byId.get(id);
	}

	/** The ids of an event's resources that are listed; `[undefined]`, for "Unassigned", if none is. */
	idsOf(event: Assigned): (string | undefined)[] {
		const byId = this.#byId;
		const ids = resourcesOf(event).filter((id) => byId.has(id));
		return ids.length ? ids : [undefined];
	}

	/** The labels of an event's listed resources, as one text. */
	namesOf(event: Assigned): string {
		return resourcesOf(event)
			.flatMap((id) => this.byId(id)?.label ?? [])
			.join(', ');
	}

	/** A resource's label, "Unassigned" if it is unknown, and nothing in a calendar without resources. */
	nameOf(id: string | undefined): string {
		return this.list.length ? (this.byId(id)?.label ?? this.#display.labels.unassigned) : '';
	}
}

function readResource(
	given: ResourceInput<unknown>,
	name: string,
	seen: Set<string>
): CalendarResource {
	const id = /string|number|bigint/.test(typeof given?.id) ? `${given.id}` : '';
	if (!id.trim() || seen.has(id)) {
		throw new TypeError(`${name}.id is ${show(given?.id)}: give each resource an id of its own`);
	}
	seen.add(id);
	return { ...given, id, label: `${given.label ?? ''}`.trim() || id } as CalendarResource;
}
