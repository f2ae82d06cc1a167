<!--
@component The root of a view, where the gestures attach their listeners. Its scrolling element
needs `data-scroller` and `tabindex="-1"`.
-->
<script lang="ts">
	import { untrack, type Snippet } from 'svelte';
	import { getCalendarContext } from '../context/context.js';
	import { Cursor, provideCursor } from './cursor.svelte.js';
	import PrintedEvents from './PrintedEvents.svelte';
	import type { Geometry } from './slot.js';

	interface Props {
		/** Without it, events can be opened but not dragged. With an `axis`, the view draws a `SlotCursor`. */
		geometry?: Geometry;
		/** A view passes its own cursor if it needs to read it. */
		cursor?: Cursor;
		children: Snippet;
	}

	let { geometry, cursor: given, children }: Props = $props();
	const id = $props.id();

	const { engine, size } = getCalendarContext();
	const { display, drag, features, permissions, view } = engine;
	const cursor = untrack(() => given ?? (geometry?.axis && new Cursor(engine, geometry)));
	provideCursor(cursor);
	const gestures = $derived(features.get('gestures'));
	const isEditable = $derived(cursor && !geometry?.activate && permissions.canCreate);
</script>

<!--
	The `application` role makes screen readers pass the arrow keys to a grid. A list is a tab stop
	itself until the gestures load and make a row the tab stop.
-->
<!-- svelte-ignore a11y_no_noninteractive_tabindex -->
<div
	class="dt-surface"
	role={cursor ? 'application' : 'group'}
	aria-label={view.title}
	aria-describedby={isEditable ? id : undefined}
	tabindex={cursor || gestures ? -1 : 0}
	{@attach (root) => gestures?.attach(root, geometry, cursor)}
>
	{@render children()}
	{#if cursor && size.printing}<PrintedEvents />{/if}
	{#if isEditable}<span {id} hidden>{display.labels.keyboardHelp}</span>{/if}
	<!--
		This captures the pointer during a drag. Setting `cursor` on the root would restyle every event.
	-->
	<div
		class="dt-grip"
		data-grip={!drag.valid ? 'invalid' : drag.draft?.copy ? 'copy' : drag.mode}
	></div>
</div>

<style>
	.dt-surface {
		position: relative;
		display: flex;
		flex: 1 1 auto;
		flex-direction: column;
		width: auto;
		min-height: 0;
		margin: 0;
		border-radius: 0;
		outline: 0;
		box-shadow: none;
		user-select: none;
		-webkit-user-select: none;
		-webkit-touch-callout: none;
		-webkit-tap-highlight-color: transparent;
	}
	.dt-surface:focus-visible {
		outline: 2px solid var(--_accent-text);
		outline-offset: -2px;
	}
	.dt-surface > :global([data-scroller]) {
		flex: 1 1 auto;
		min-height: 0;
		overflow: auto;
		overflow-anchor: none;
		outline: 0;
		scroll-behavior: auto;
		scrollbar-color: var(--_scrollbar) transparent;
		scrollbar-width: thin;
		touch-action: manipulation;

		@media print {
			overflow: visible;
		}
	}
	.dt-grip {
		position: absolute;
		cursor: grabbing;
	}
	.dt-grip[data-grip='create'] {
		cursor: cell;
	}
	.dt-grip[data-grip='copy'] {
		cursor: copy;
	}
	.dt-grip[data-grip='invalid'] {
		cursor: not-allowed;
	}
</style>
