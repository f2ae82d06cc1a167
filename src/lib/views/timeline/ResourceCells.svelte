<!-- @component A resource's cells of `resourceColumns`; without an entry, the columns' labels. -->
<script lang="ts">
	import type { ResourceEntry, ResourceTree } from '../../ui/grid/resource-tree.svelte.js';

	let { columns, entry }: { columns: ResourceTree['columns']; entry?: ResourceEntry } = $props();
</script>

{#each columns as { key, label, width, cell }, index (index)}
	<div
		class={['dt-data-cell', !entry && 'dt-data-label']}
		style:width="{width}px"
		data-part={entry && 'resource-cell'}
		data-key={key}
	>
		{#if entry?.resource && cell}
			{@render cell(entry.resource)}
		{:else}
			{@const text = entry ? [entry.resource?.data?.[key]].flat().join(', ') : label}
			<bdi class="dt-data-text" title={text}>{text}</bdi>
		{/if}
	</div>
{/each}

<style>
	.dt-data-cell {
		display: flex;
		flex: none;
		align-items: center;
		padding-inline: 8px;
		overflow: clip;
		border-inline-start: 1px solid var(--_border);
		color: var(--_text-2);
		font-size: max(12px, 0.75rem);
	}
	.dt-data-label {
		font-weight: 500;
	}
	.dt-data-text {
		min-width: 0;
		overflow: clip;
		text-overflow: ellipsis;
		white-space: nowrap;
	}
</style>
