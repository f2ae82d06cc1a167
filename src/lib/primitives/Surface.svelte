<!-- @component The root of a view, which holds the one set of listeners for all inside it. -->
<script lang="ts">
	import { untrack, type Snippet } from 'svelte';
	import { listenToPointer } from '../gestures/pointer.js';
	import type { Geometry } from '../gestures/slot.js';
	import { eventAt, isOnControl } from '../gestures/targets.js';
	import { getStage } from '../stage/stage.svelte.js';

	interface Props {
		/** Without it, events can be opened but not dragged. */
		geometry?: Geometry;
		children: Snippet;
	}

	let { geometry, children }: Props = $props();

	const stage = getStage();
	const { drag, view } = stage.engine;

	function listen(root: HTMLElement): () => void {
		return untrack(() => listenToPointer(root, stage, geometry));
	}

	function onkeydown(key: KeyboardEvent): void {
		const target =
			(key.key === 'Enter' || key.key === ' ') && !isOnControl(key) && eventAt(key, stage);
		if (!target) return;
		key.preventDefault();
		stage.open(target.event);
	}
</script>

<!-- svelte-ignore a11y_no_noninteractive_element_interactions -->
<div class="dt-surface" role="group" aria-label={view.title} {onkeydown} {@attach listen}>
	{@render children()}
	<!-- It takes the pointer during a drag: a cursor on the root would restyle every event. -->
	<div class="dt-grip" data-grip={drag.valid ? drag.mode : 'invalid'}></div>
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
		box-shadow: none;
		user-select: none;
		-webkit-user-select: none;
	}
	.dt-grip {
		position: absolute;
		cursor: grabbing;
	}
	.dt-grip[data-grip='create'] {
		cursor: cell;
	}
	.dt-grip[data-grip='invalid'] {
		cursor: not-allowed;
	}
</style>
