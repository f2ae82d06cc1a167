<!-- @component The search field, which shows and says how many events of the period match. -->
<script lang="ts">
	import { on } from 'svelte/events';
	import { fallsOn } from '../../core/span.js';
	import { getStage } from '../../ui/context/context.svelte.js';

	const PAUSE_MS = 600;
	const stage = getStage();
	const { engine } = stage;
	const { display, events, filters } = engine;
	// Those on hidden weekdays are in the period too, but nowhere to be seen.
	const count = $derived(
		engine.visibleEvents.filter((event) => fallsOn(event, engine.view.days, display.zone)).length
	);

	// Only a pause in the typing is worth a word.
	$effect(() => {
		if (!filters.search.trim() || events.loading) return;
		const text = count ? display.labels.nEvents(count) : display.labels.noEvents;
		const timer = setTimeout(() => stage.announce(text), PAUSE_MS);
		return () => clearTimeout(timer);
	});

	// Escape empties the field, and must not also close a dialog around the calendar.
	const keepEscape = (input: HTMLInputElement): (() => void) =>
		on(input, 'keydown', (key) => key.key === 'Escape' && input.value && key.stopPropagation());

	// What was typed into the server's HTML is still there, as no empty `value` is written over it.
	function takeTyped(input: HTMLInputElement): void {
		if (input.value) filters.search = input.value;
	}
</script>

<label class={['dt-search', stage.mobile && 'dt-compact']} data-part="search">
	<input
		class="dt-search-field"
		type="search"
		form=""
		autocomplete="off"
		aria-label={display.labels.search}
		placeholder={display.labels.search}
		value={filters.search || undefined}
		oninput={({ currentTarget }) => (filters.search = currentTarget.value)}
		{@attach keepEscape}
		{@attach takeTyped}
	/>
	{#if filters.search.trim()}<span aria-hidden="true">{display.formats.digits(count)}</span>{/if}
</label>

<style>
	.dt-search.dt-search {
		all: unset;
		box-sizing: border-box;
		display: flex;
		align-items: center;
		gap: 6px;
		width: 168px;
		padding-inline: 10px;
		border-radius: var(--_control-radius);
		background: var(--_surface);
		color: var(--_text-2);

		@media (forced-colors: active) {
			border: 1px solid;
		}
		&:focus-within {
			outline: 2px solid var(--_accent-text);
			outline-offset: -2px;
		}
		/* Under 16px, iOS would zoom the page to the field. */
		@media (pointer: coarse) {
			font-size: 16px;
		}
		&.dt-compact {
			flex: 1 0 112px;
			width: 112px;
			font-size: 16px;
		}
		&.dt-compact:has(span) {
			flex-basis: 60%;
		}
	}
	/* Repeated, to outweigh rules such as `.site.form input[type]:focus`. */
	.dt-search-field.dt-search-field.dt-search-field.dt-search-field {
		all: unset;
		flex: 1;
		width: 0;
		height: var(--_target, 30px);
		color: var(--_text);

		&::placeholder {
			color: var(--_text-2);
			opacity: 1;
		}
	}
</style>
