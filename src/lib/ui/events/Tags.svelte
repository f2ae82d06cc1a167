<!-- @component An event's tags. One that says it is full stands out. -->
<script lang="ts">
	import { getCalendarContext } from '../context/context.js';
	import { isFullTag } from './full-tag.js';

	let { tags }: { tags: readonly string[] } = $props();

	const { display } = getCalendarContext().engine;
</script>

<span class="dt-tags">
	{#each tags as tag, index (index)}<span
			class={['dt-tag', isFullTag(tag, display.labels) && 'dt-full']}
		>
			{`${tag} `}
		</span>{/each}
</span>

<style>
	.dt-tags {
		display: flex;
		gap: 3px;
		min-width: 0;
		margin-top: 1px;
		overflow: clip;
	}
	.dt-tag {
		flex: none;
		max-width: 100%;
		padding-inline: 4px;
		overflow: clip;
		border: 1px solid color-mix(in srgb, var(--_edge) 45%, transparent);
		border-radius: 7px;
		font-size: max(10px, 0.625rem);
		font-weight: 500;
		line-height: max(12px, 0.75rem);
		text-overflow: ellipsis;
		white-space: nowrap;
	}
	.dt-full {
		background: var(--_text);
		color: var(--_solid);
		font-weight: 700;
	}
</style>
