<!-- @component The search field. It filters the period, and lists the matches of a year to either side. -->
<script lang="ts">
	import { untrack } from 'svelte';
	import { on } from 'svelte/events';
	import { dayToIso } from '../../core/day.js';
	import { fallsOn } from '../../core/span.js';
	import { getCalendarContext } from '../../ui/context/context.js';
	import Button from '../../ui/controls/Button.svelte';
	import Combobox from '../../ui/controls/Combobox.svelte';
	import Icon from '../../ui/controls/Icon.svelte';
	import { Matches, type Match } from './matches.svelte.js';
	import MatchRow from './MatchRow.svelte';
	import './search.css';

	const PAUSE_MS = 600;
	const PAGE_SIZE = 30;
	const context = getCalendarContext();
	const { engine } = context;
	const { display, filters, selection, view } = engine;
	const { labels } = $derived(display);
	const matches = new Matches(engine);
	let field: HTMLInputElement | undefined;
	let open = $state(false);
	let limit = $state(PAGE_SIZE);

	const hasText = $derived(!!filters.search.trim());
	const isListing = $derived(open && hasText);
	// Events on hidden weekdays are in the period, but cannot be seen.
	const countInPeriod = $derived(
		engine.visibleEvents.filter((event) => fallsOn(event, view.days, display.zone)).length
	);
	/** The matches to list, and then the number of those that are left out, if any are. */
	const options = $derived.by((): (Match | number)[] => {
		const list = isListing ? matches.list : [];
		return list.length > limit ? [...list.slice(0, limit), list.length - limit] : list;
	});
	const note = $derived.by(() => {
		if (!isListing) return '';
		if (matches.status === 'failed') return labels.loadFailed;
		if (matches.status !== 'loaded') return labels.loading;
		return options.length ? '' : labels.noMatches;
	});

	$effect(() => (isListing ? matches.load() : undefined));

	// Screen readers hear the result only after a pause in the typing.
	$effect(() => {
		if (!isListing || matches.status === 'loading') return;
		void filters.search;
		const text = note || labels.nEvents(matches.list.length);
		const timer = setTimeout(() => context.announcer.say(text), PAUSE_MS);
		return () => clearTimeout(timer);
	});

	function search(text: string): void {
		filters.set(text);
		open = true;
		limit = PAGE_SIZE;
	}

	function pick(option: Match | number): boolean {
		if (typeof option === 'number') limit += PAGE_SIZE;
		else {
			const { event, day } = option;
			if (!view.days.includes(day)) view.goTo(dayToIso(day));
			selection.select(event.id);
			selection.reveal(day, true);
		}
		return typeof option !== 'number';
	}

	function connect(input: HTMLInputElement): () => void {
		field = input;
		// Text that was typed into the server's HTML is still there, as no empty `value` is written over it.
		if (input.value) filters.set(input.value);
		// Escape empties the field, and must not also close a dialog around the calendar.
		return on(input, 'keydown', (key) => {
			if (key.key !== 'Escape' || !input.value || key.isComposing) return;
			key.preventDefault();
			key.stopPropagation();
			search('');
		});
	}
</script>

<div class={['dt-search', context.size.mobile && 'dt-compact']} data-part="search">
	<Combobox
		class="dt-search-field"
		type="search"
		enterkeyhint="search"
		label={labels.search}
		placeholder={labels.search}
		value={filters.search || undefined}
		oninput={({ currentTarget }) => search(currentTarget.value)}
		bind:open
		{options}
		{note}
		initial={0}
		onpick={pick}
		{@attach (input: HTMLInputElement) => untrack(() => connect(input))}
	>
		{#snippet row(option)}
			{#if typeof option === 'number'}{labels.nMore(option)}{:else}<MatchRow match={option} />{/if}
		{/snippet}
	</Combobox>
	{#if hasText}
		<span class="dt-search-count" aria-hidden="true">{display.formats.digits(countInPeriod)}</span>
		<Button
			look="icon"
			aria-label={labels.clear}
			onclick={() => {
				field?.focus();
				search('');
			}}
		>
			<Icon name="close" size={12} />
		</Button>
	{/if}
</div>
