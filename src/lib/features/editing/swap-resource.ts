import type { Assigned } from '../../engine/options/resources.svelte.js';

/**
 * Returns an event's resources after it is dragged from one to another. `undefined` means
 * "Unassigned". An event that already has both keeps both.
 */
export function swapResource(
	{ resourceId, resourceIds }: Assigned,
	from: string | undefined,
	to: string | undefined
): Assigned {
	if (from === to || (to && resourceIds?.includes(to))) return { resourceId, resourceIds };
	if (!resourceIds?.length) return { resourceId: to };
	const index = Math.max(resourceIds.indexOf(from as string), 0);
	const ids = resourceIds.flatMap((id, at) => (at === index ? (to ?? []) : id));
	return { resourceId: ids[0], resourceIds: ids.length ? ids : undefined };
}
