<!-- @component The "no events" message, or the app's `empty` snippet. -->
<script lang="ts">
	import { getCalendarContext } from '../context/context.js';

	interface Props {
		text?: string;
		/** Floats over a grid, which stays usable. */
		floating?: boolean;
	}

	let { text, floating }: Props = $props();

	const context = getCalendarContext();
</script>

<div class={['dt-empty', floating && 'dt-floating']} data-part="empty">
	{#if context.props.empty}
		<div class="dt-own-empty">{@render context.props.empty()}</div>
	{:else}
		<span class="dt-empty-text">{text ?? context.engine.display.labels.noEvents}</span>
	{/if}
</div>

<style>
	.dt-empty {
		display: grid;
		flex: 1;
		place-content: center;
		padding: 32px 16px;
		color: var(--_text-2);
		text-align: center;
	}
	.dt-floating {
		position: absolute;
		z-index: 2;
		inset: 0;
		pointer-events: none;
	}
	.dt-own-empty {
		pointer-events: auto;
	}
	.dt-empty-text {
		padding: 6px 14px;
		border: 1px solid var(--_border-day);
		border-radius: 99px;
		background: var(--_solid);
	}
</style>
