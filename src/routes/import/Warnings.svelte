<script lang="ts">
	import type { ICalWarning } from 'daytide/ical';

	let { warnings }: { warnings: ICalWarning[] } = $props();

	const PAGE = 200;
	let limit = $state(PAGE);
</script>

<details open>
	<summary>{warnings.length} {warnings.length === 1 ? 'warning' : 'warnings'}</summary>
	<!-- svelte-ignore a11y_no_noninteractive_tabindex (The list scrolls, also by keyboard.) -->
	<ul tabindex="0" aria-label="Warnings">
		{#each warnings.slice(0, limit) as warning (warning)}
			<li>{warning.message}</li>
		{/each}
	</ul>
	{#if warnings.length > limit}
		<button onclick={() => (limit += PAGE)}>Show more</button>
	{/if}
</details>

<style>
	details {
		border-radius: 10px;
		background: color-mix(in srgb, #d97706 12%, var(--page));
		font-size: 13px;
	}

	summary {
		padding: 10px 14px;
		font-weight: 600;
		cursor: pointer;
	}

	ul {
		max-block-size: 7.5em;
		margin: 0;
		padding: 0 14px 10px;
		overflow-y: auto;
		list-style: none;
		overflow-wrap: anywhere;
	}

	button {
		margin: 10px 14px;
		font: inherit;
	}
</style>
