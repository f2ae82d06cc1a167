<!-- @component One notice, with its Retry and Dismiss buttons. -->
<script lang="ts">
	import type { Notice } from '../../engine/notices.svelte.js';
	import Button from '../controls/Button.svelte';
	import { restoreFocusOnRemove } from '../controls/restore-focus.js';
	import Icon from '../controls/Icon.svelte';
	import { getCalendarContext } from '../context/context.js';

	let { notice, ondismiss }: { notice: Notice; ondismiss: () => void } = $props();

	const { display } = getCalendarContext().engine;
	const { kind, title, message, retry } = $derived(notice);
</script>

<!-- A refusal is announced politely elsewhere, so it is not an alert. -->
<div
	class="dt-notice"
	role={kind === 'refusal' ? undefined : 'alert'}
	data-part="error"
	{@attach restoreFocusOnRemove}
>
	<span class={['dt-notice-text', retry && 'dt-wide-text']}>
		{#if title}<span class="dt-notice-title">{title}</span>{/if}
		<bdi class="dt-notice-cause">{message}</bdi>
	</span>
	<span class="dt-notice-actions">
		{#if retry}<Button look="outline" onclick={retry}>{display.labels.retry}</Button>{/if}
		<Button look="icon" aria-label={display.labels.dismiss} onclick={ondismiss}>
			<Icon name="close" size={14} />
		</Button>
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
	/* If a long label for Retry leaves the text less room than this, the buttons wrap below it. */
	.dt-wide-text {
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
