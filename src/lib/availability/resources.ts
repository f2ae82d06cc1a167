import { show } from '../core/errors.js';
import type { Zone } from '../core/zone.js';
import { isBlank, readDailyHours, type DailyHours, type WorkingHours } from './hours.js';

/** What availability needs to know of a resource. */
export interface ResourceAvailability {
	id: string | number;
	label?: string;
	parentId?: string | number | null;
	/** These override the parent's hours, which override the calendar's. */
	workingHours?: WorkingHours | readonly WorkingHours[] | null;
	/** How many events `noOverlap` allows in it at once; 1 by default. */
	capacity?: number | null;
}

/** A parsed resource. */
export interface Resource {
	id: string;
	parent?: Resource;
	hours?: DailyHours[];
	capacity: number;
}

/** Runs a reader of one setting. If that throws, the error is reported and the setting left out. */
export type Attempt = <V>(read: () => V) => V | undefined;

/** Reads one set of working hours or a list of them. An empty list means no hours at all. */
export function readWorkingHours(
	given: ResourceAvailability['workingHours'],
	zone: Zone,
	name: string
): DailyHours[] | undefined {
	if (!given) return;
	return [given].flat().map((hours, index) => {
		const where = Array.isArray(given) ? `${name}[${index}]` : name;
		const read = readDailyHours(hours, zone, where);
		// Hours under other keys, such as startTime, would otherwise open the whole day.
		if (isBlank(hours.start)) throw new RangeError(`${where}.start is missing`);
		return read;
	});
}

/** Reads resources by id, each linked to its parent. */
export function readResources(
	given: readonly ResourceAvailability[],
	zone: Zone,
	attempt: Attempt
): Map<string, Resource> {
	const resources = new Map<string, Resource>();
	const parentIds = new Map<Resource, unknown>();
	for (const [index, input] of given.entries()) {
		attempt(() => {
			const id = readId(input?.id, `resources[${index}].id`);
			if (resources.has(id)) throw new RangeError(`resources has the id ${show(id)} twice`);
			const name = `Resource ${show(id)}:`;
			const resource = {
				id,
				hours: attempt(() => readWorkingHours(input.workingHours, zone, `${name} workingHours`)),
				capacity: attempt(() => readCapacity(input.capacity, name)) ?? 1
			};
			resources.set(id, resource);
			if (!isBlank(input.parentId)) parentIds.set(resource, input.parentId);
		});
	}
	for (const [resource, parentId] of parentIds) {
		const name = `Resource ${show(resource.id)}: parentId`;
		resource.parent = attempt(() => {
			const parent = resources.get(readId(parentId, name));
			if (!parent) throw new RangeError(`${name} ${show(parentId)} is not one of the resources`);
			const ids = selfAndAncestors(parent).map(({ id }) => id);
			if (!ids.includes(resource.id)) return parent;
			throw new RangeError(`${name} makes a loop: ${[resource.id, ...ids].join(' → ')}`);
		});
	}
	return resources;
}

/** Returns a resource and its ancestors, nearest first. */
export function selfAndAncestors(resource: Resource | undefined): Resource[] {
	const line: Resource[] = [];
	for (let next = resource; next; next = next.parent) line.push(next);
	return line;
}

/** Parses one id. `name` is used in error messages. */
export function readId(id: unknown, name: string): string {
	if (!isBlank(id) && typeof id !== 'object') return String(id);
	throw new TypeError(`${name} is ${show(id)}, not one id`);
}

function readCapacity(given: unknown, name: string): number {
	const capacity = isBlank(given) ? 1 : Number(given);
	if (capacity >= 1 && Math.floor(capacity) === capacity) return capacity;
	throw new RangeError(`${name} capacity is ${show(given)}, not a whole number from 1 up`);
}
