<script lang="ts">
	import Button from '../controls/Button.svelte';
	import { passFocusOn } from '../controls/restore-focus.js';
	import Icon from '../controls/Icon.svelte';
	import { getStage } from '../context/context.svelte.js';

	interface Props {
		title?: string;
		message: string;
		/** It is announced elsewhere, without interrupting. */
		polite?: boolean;
		onretry?: () => void;
		ondismiss?: () => void;
	}

	let { title, message, polite, onretry, ondismiss }: Props = $props();

	const { display } = getStage().engine;
</script>

<div class="dt-notice" role={polite ? undefined : 'alert'} data-part="error" {@attach passFocusOn}>
	<span class={['dt-notice-text', onretry && 'dt-ample']}>
		{#if title}<span class="dt-notice-title">{title}</span>{/if}
		<bdi class="dt-notice-cause">{message}</bdi>
	</span>
	<span class="dt-notice-actions">
		{#if onretry}<Button look="outline" onclick={onretry}>{display.labels.retry}</Button>{/if}
		{#if ondismiss}
			<Button look="icon" aria-label={display.labels.dismiss} onclick={ondismiss}>
				<Icon name="close" size={14} />
			</Button>
		{/if}
	</span>
</div>

<style>
	.dt-notice {
		display: flex;
		flex-wrap: wrap;
		align-items: center;
		justify-content: end;
		column-gap: 8px;
		max-width: min(100%, 560px);
		margin: 0;
		padding-block: 6px;
		padding-inline: 12px 6px;
		border: 1px solid var(--_border-day);
		border-inline-start: 3px solid var(--_danger);
		border-radius: 8px;
		background: var(--_solid);
		box-shadow: 0 6px 20px #0002;
		color: var(--_text);
		pointer-events: auto;
	}
	.dt-notice-text {
		flex: 1 1 0;
		max-height: 126px;
		padding-block: 4px;
		padding-inline-end: 6px;
		overflow: clip;
		overflow-wrap: anywhere;
	}
	/* Where a long word for Retry would leave it less, the buttons go below. */
	.dt-ample {
		min-width: 170px;
	}
	.dt-notice-actions {
		display: flex;
		gap: 8px;
	}
	.dt-notice-title {
		font-weight: 600;
	}
	.dt-notice-title + .dt-notice-cause {
		color: var(--_text-2);
	}
</style>
