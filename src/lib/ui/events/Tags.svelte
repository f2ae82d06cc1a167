<script lang="ts">
	let { tags }: { tags: readonly string[] } = $props();
</script>

<span class="dt-tags">
	{#each tags as tag, index (index)}<span class="dt-tag">{`${tag} `}</span>{/each}
</span>

<style>
	.dt-tags {
		display: flex;
		gap: 3px;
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
</style>
