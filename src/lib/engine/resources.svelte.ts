import { show } from '../core/errors.js';
import type { CalendarResource, ResourceInput } from '../core/resource.js';
import type { OptionReader } from './checked.svelte.js';
import type { CalendarOptions } from './options.js';

/** The app's resources, read from the options. */
export class Resources {
	/** Those that can be read, in the app's order. */
	readonly list: CalendarResource[];
	readonly #byId: Map<string | undefined, CalendarResource>;

	constructor(options: Pick<CalendarOptions, 'resources'>, reader: OptionReader) {
		const seen = new Set<string>();
		const read = reader.each(
			'resources',
			() => (seen.clear(), options.resources),
			(given, name) => readResource(given, name, seen)
		);
		this.list = $derived(read());
		this.#byId = $derived(new Map(this.list.map((resource) => [resource.id, resource])));
	}

	byId(id: string | undefined): CalendarResource | undefined {
		return this.#byId.get(id);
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
