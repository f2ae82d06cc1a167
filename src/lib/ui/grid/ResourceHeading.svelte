<!-- @component A resource's name, or the app's `resourceHeader`; for a group, the button that collapses it. -->
<script lang="ts">
	import type { ResourceEntry } from '../../engine/options/resources.svelte.js';
	import { getStage } from '../context/context.svelte.js';
	import Button from '../controls/Button.svelte';
	import Icon from '../controls/Icon.svelte';

	interface Props {
		entry: ResourceEntry;
		/** Whether the keyboard's cursor is in it, or on a group's day; Tab stops at no other. */
		current?: boolean;
		onfocus: () => void;
	}

	let { entry, current, onfocus }: Props = $props();

	const stage = getStage();
	const { props: given, paints } = stage;
	const { resources } = stage.engine;
	const { resource, group = '', heads } = $derived(entry);
	const label = $derived(heads ? group : stage.resourceName(resource?.id));
</script>

{#snippet name()}
	{#if resource && given.resourceHeader}
		{@render given.resourceHeader(resource)}
	{:else}
		{#if resource?.color}
			<span class="dt-resource-dot" style={paints.paint(resource.color, paints.automatic())}></span>
		{/if}
		<bdi class="dt-resource-name" title={label}>{label}</bdi>
	{/if}
{/snippet}

{#if heads}
	<div class="dt-resource dt-group">
		<Button
			look="bare"
			tabindex={current ? 0 : -1}
			aria-expanded={resources.isOpen(group)}
			onclick={() => resources.toggle(group)}
			{onfocus}
		>
			<Icon name={resources.isOpen(group) ? 'down' : 'next'} size={12} />{@render name()}
		</Button>
	</div>
{:else}
	<div class="dt-resource" data-part="resource" data-resource-id={resource?.id ?? ''}>
		{#if resource && given.onresourceclick}
			<Button
				look="bare"
				tabindex={current ? 0 : -1}
				onclick={() => given.onresourceclick?.(resource)}
				{onfocus}
			>
				{@render name()}
			</Button>
		{:else}<div class="dt-resource-text">{@render name()}</div>{/if}
	</div>
{/if}

<style>
	.dt-resource {
		display: flex;
		flex: 1;
		min-width: 0;
		font-size: 12px;
		font-weight: 600;
	}
	.dt-resource[data-resource-id=''],
	.dt-group {
		color: var(--_text-2);
		font-weight: 500;
	}
	.dt-resource-text,
	.dt-resource > :global(.dt-button.dt-button.dt-button[data-look]) {
		display: flex;
		flex: 1;
		align-items: center;
		justify-content: var(--_justify, start);
		gap: 6px;
		min-width: 0;
		min-height: var(--_control);
		padding-inline: 8px;
		overflow: clip;
		border-radius: 0;
	}
	.dt-resource-text {
		min-height: 30px;
	}
	.dt-resource-dot {
		flex: none;
		border: 4px solid var(--_edge);
		border-radius: 50%;
	}
	.dt-resource-name {
		min-width: 0;
		overflow: clip;
		text-overflow: ellipsis;
		white-space: nowrap;
	}
</style>
