<!--
@component A resource's name or the app's `resourceHeader`, and the button that collapses its
children.
-->
<script lang="ts">
	import { getCalendarContext } from '../context/context.js';
	import Button from '../controls/Button.svelte';
	import Icon from '../controls/Icon.svelte';
	import type { ResourceEntry, ResourceTree } from './resource-tree.svelte.js';
	import './resource-heading.css';

	interface Props {
		entry: ResourceEntry;
		tree: ResourceTree;
		/**
		 * A planner shows the name above its column, and the collapse button above all of its children.
		 */
		shows: 'name' | 'fold' | 'both';
		/** Whether Tab stops at its buttons. */
		isTabStop: boolean;
		onfocus: () => void;
	}

	let { entry, tree, shows, isTabStop, onfocus }: Props = $props();

	const { colors, engine, props: given } = getCalendarContext();
	const { resource, group } = $derived(entry);
	const label = $derived(group ?? engine.resources.nameOf(resource?.id));
	const tabindex = $derived(isTabStop ? 0 : -1);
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

{#snippet fold(hasName: boolean)}
	<div class={['dt-resource', hasName ? 'dt-group' : 'dt-fold']}>
		<Button
			look="bare"
			{tabindex}
			aria-label={hasName ? undefined : label}
			aria-expanded={tree.isOpen(entry)}
			onclick={() => tree.toggle(entry)}
			{onfocus}
		>
			<Icon name={tree.isOpen(entry) ? 'down' : 'next'} size={12} />{#if hasName}<bdi
					class="dt-resource-name"
					title={label}
				>
					{label}
				</bdi>{/if}
		</Button>
	</div>
{/snippet}

{#if group || shows === 'fold'}
	{@render fold(true)}
{:else}
	{#if shows === 'both' && entry.children.length}{@render fold(false)}{/if}
	<div class="dt-resource" data-part="resource" data-resource-id={resource?.id ?? ''}>
		{#if resource && given.onresourceclick}
			<Button look="bare" {tabindex} onclick={() => given.onresourceclick?.(resource)} {onfocus}>
				{@render name()}
			</Button>
		{:else}<div class="dt-resource-text">{@render name()}</div>{/if}
	</div>
{/if}
