<!-- @component Shows the filters for which the toolbar has no control, such as a search from the URL. -->
<script lang="ts">
	import { getCalendarContext } from '../../ui/context/context.js';
	import { restoreFocusOnRemove } from '../../ui/controls/restore-focus.js';
	import Legend from './Legend.svelte';
	import Search from './Search.svelte';

	const { engine, props: given } = getCalendarContext();
	const { features, filters } = engine;
	/** The search field stays while the user empties it to type something else. */
	let isTyping = $state(false);
	// An app that sets the search itself also shows it, unless it may have come from the URL.
	const isAppsOwn = $derived(given.search !== undefined && !features.get('routing'));
	const showsSearch = $derived(
		(!given.showSearch || !!given.toolbar) && !isAppsOwn && (!!filters.search.trim() || isTyping)
	);
	const showsLegend = $derived((!given.showLegend || !!given.toolbar) && filters.hidden.length > 0);
</script>

{#if showsSearch || showsLegend}
	<div
		class="dt-active-filters"
		data-part="filters"
		oninput={() => (isTyping = true)}
		onfocusout={() => queueMicrotask(() => (isTyping = false))}
		{@attach restoreFocusOnRemove}
	>
		{#if showsSearch}<Search />{/if}
		{#if showsLegend}<Legend />{/if}
	</div>
{/if}

<style>
	.dt-active-filters {
		display: flex;
		flex: none;
		flex-wrap: wrap;
		gap: 4px;
		max-width: 100%;
		padding: 4px;
		border: 1px solid var(--_border-day);
		border-radius: 11px;
		background: var(--_solid);
		box-shadow: 0 6px 20px #0003;
		pointer-events: auto;
	}
	.dt-active-filters > :global(:is(.dt-legend, .dt-search.dt-search.dt-search.dt-search)) {
		flex: 0 1 auto;
	}
	.dt-active-filters > :global(.dt-search.dt-search.dt-search.dt-search) {
		width: 16em;
	}
</style>
