import type { ComponentInternals, Snippet } from 'svelte';
import type { DayCalendarContent } from '../widget.js';
import ContentSlot from './ContentSlot.svelte';

/** Turns a page's function, which returns text or a DOM node, into a snippet. */
export function toSnippet(draw: unknown): Snippet | undefined {
	if (!draw) return;
	// `createRawSnippet` parses HTML, which Trusted Types forbid, so this has the form of a compiled one.
	const snippet = (anchor: ComponentInternals, ...values: (() => unknown)[]): unknown =>
		ContentSlot(anchor, {
			draw: () =>
				(draw as (...values: unknown[]) => DayCalendarContent)(...values.map((value) => value()))
		});
	return snippet as unknown as Snippet;
}
