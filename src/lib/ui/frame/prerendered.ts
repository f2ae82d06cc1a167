/**
 * Whether a component is being rendered on the server or hydrated, told by its `$props.id()`:
 * Svelte numbers those made in the browser `c1`, `c2` and so on. Should that change, calendars
 * only lose a short cut.
 */
export function isPrerendered(id: string): boolean {
	return /(^|-)s\d+$/.test(id);
}
