<!-- @component The search field, which shows and says how many events of the period match. -->
<script lang="ts">
	import { on } from 'svelte/events';
	import { fallsOn } from '../../core/span.js';
	import { getCalendarContext } from '../../ui/context/context.js';
	import './search.css';

	const PAUSE_MS = 600;
	const context = getCalendarContext();
	const { engine } = context;
	const { display, events, filters } = engine;
	// Those on hidden weekdays are in the period too, but nowhere to be seen.
	const count = $derived(
		engine.visibleEvents.filter((event) => fallsOn(event, engine.view.days, display.zone)).length
	);

	// Only a pause in the typing is worth a word.
	$effect(() => {
		if (!filters.search.trim() || events.loading) return;
		const text = count ? display.labels.nEvents(count) : display.labels.noEvents;
		const timer = setTimeout(() => context.announcer.say(text), PAUSE_MS);
		return () => clearTimeout(timer);
	});

	// Escape empties the field, and must not also close a dialog around the calendar.
	const keepEscape = (input: HTMLInputElement): (() => void) =>
		on(input, 'keydown', (key) => key.key === 'Escape' && input.value && key.stopPropagation());

	// What was typed into the server's HTML is still there, as no empty `value` is written over it.
	function takeTyped(input: HTMLInputElement): void {
		if (input.value) filters.set(input.value);
	}
</script>

<label class={['dt-search', context.size.mobile && 'dt-compact']} data-part="search">
	<input
		class="dt-search-field"
		type="search"
		form=""
		autocomplete="off"
		aria-label={display.labels.search}
		placeholder={display.labels.search}
		value={filters.search || undefined}
		oninput={({ currentTarget }) => filters.set(currentTarget.value)}
		{@attach keepEscape}
		{@attach takeTyped}
	/>
	{#if filters.search.trim()}<span aria-hidden="true">{display.formats.digits(count)}</span>{/if}
</label>
