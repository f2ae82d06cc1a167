<!--
@component The root of a view, which holds the one set of listeners for all inside it. The element in
it that scrolls takes `data-scroller` and `tabindex="-1"`.
-->
<script lang="ts">
	import { untrack, type Snippet } from 'svelte';
	import { Cursor, provideCursor } from './cursor.svelte.js';
	import { addDropZone } from '../../features/gestures/external/drop-zones.js';
	import { FocusKeeper } from '../../features/gestures/focus-keeper.js';
	import { listenToKeys } from '../../features/gestures/keyboard/keyboard.js';
	import { listenToPointer } from '../../features/gestures/pointer/pointer.js';
	import { revealSelected } from '../../features/gestures/reveal.js';
	import type { Geometry } from './slot.js';
	import { listenToSwipe } from '../../features/gestures/pointer/swipe.js';
	import { getStage } from '../context/context.svelte.js';
	import { printFromStart } from '../scroll/printing.svelte.js';

	interface Props {
		/** Without it, events can be opened but not dragged. With an `axis`, the view draws a `SlotCursor`. */
		geometry?: Geometry;
		/** The view's own, if it needs to read it. */
		cursor?: Cursor;
		children: Snippet;
	}

	let { geometry, cursor: given, children }: Props = $props();
	const id = $props.id();

	const stage = getStage();
	const { engine } = stage;
	const { display, drag, view } = engine;
	const cursor = untrack(() => given ?? (geometry?.axis && new Cursor(stage, geometry)));
	provideCursor(cursor);
	const edits = $derived(cursor && !geometry?.activate && engine.edits.canCreate);

	function listen(root: HTMLElement): () => void {
		const keeper = new FocusKeeper(root, stage, cursor);
		const stops = untrack(() => [
			listenToPointer(root, stage, geometry),
			listenToKeys(root, stage, keeper, cursor, !!geometry),
			listenToSwipe(root, stage),
			printFromStart(root),
			geometry ? addDropZone({ root, stage, geometry }) : () => {},
			() => keeper.stop()
		]);
		$effect(() => {
			void [engine.visibleEvents, view.days, cursor?.slot, display.now, stage.width];
			untrack(() => keeper.restore());
		});
		$effect(() => {
			const { start, event } = engine.edits.question?.draft ?? {};
			if (start && event)
				keeper.aim = { start, series: untrack(() => engine.edits.seriesOf(event)) };
		});
		$effect(() => {
			const { kind, events } = engine.edits.saved ?? {};
			if (kind !== 'create') return;
			// By then the editor has given the focus back to the grid that was clicked.
			const timer = setTimeout(() => keeper.passTo(events![0].id));
			return () => clearTimeout(timer);
		});
		$effect(() => {
			const day = engine.routing.found;
			if (day === undefined || !engine.events.loader.answered) return;
			engine.routing.found = undefined;
			void revealSelected(root, day);
		});
		$effect(() => {
			if (!stage.carried || !cursor) return;
			// What the keyboard carries shows at the cursor; a refused drop leaves it in hand.
			void [engine.edits.setback, engine.edits.failures.list];
			const draft = stage.carried(cursor.slot);
			untrack(() => drag.show('create', draft));
			return () => drag.cancel();
		});
		return () => stops.forEach((stop) => stop());
	}
</script>

<!-- As an application, a grid gets the arrow keys that a screen reader would keep for itself. -->
<div
	class="dt-surface"
	role={cursor ? 'application' : 'group'}
	aria-label={view.title}
	aria-describedby={edits ? id : undefined}
	tabindex="-1"
	{@attach listen}
>
	{@render children()}
	{#if edits}<span {id} hidden>{display.labels.keyboardHelp}</span>{/if}
	<!-- It takes the pointer during a drag: a cursor on the root would restyle every event. -->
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
