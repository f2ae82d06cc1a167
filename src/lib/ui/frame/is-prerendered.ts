import { isServerBuild } from '../../engine/is-server-build.svelte.js';

/** Whether the calendar with this `$props.id()` is being rendered on a server, or has its HTML from one. */
export function isPrerendered(id: string): boolean {
	return isServerBuild() || !!document.querySelector(`[data-island="${id}"]`);
}
