<!-- @component A resource's name, or the app's `resourceHeader`; for a group, the button that collapses it. -->
<script lang="ts">
	import type { ResourceEntry } from '../../engine/options/resources.svelte.js';
	import { getCalendarContext } from '../context/context.js';
	import Button from '../controls/Button.svelte';
	import Icon from '../controls/Icon.svelte';
	import './resource-heading.css';

	interface Props {
		entry: ResourceEntry;
		/** Whether the keyboard's cursor is in it, or on a group's day; Tab stops at no other. */
		current?: boolean;
		onfocus: () => void;
	}

	let { entry, current, onfocus }: Props = $props();

	const context = getCalendarContext();
	const { props: given, colors } = context;
	const { resources } = context.engine;
	const { resource, group = '', heads } = $derived(entry);
	const label = $derived(heads ? group : context.engine.resources.nameOf(resource?.id));
</script>

{#snippet name()}
	{#if resource && given.resourceHeader}
		{@render given.resourceHeader(resource)}
	{:else}
		{#if resource?.color}
			<span class="dt-resource-dot" style={colors.styleOf({ color: resource.color })}></span>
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
