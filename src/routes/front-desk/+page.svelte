<script lang="ts">
	import { resolve } from '$app/paths';
	import { allViews, Calendar } from 'daytide';
	import { onMount, untrack } from 'svelte';
	import type { PageProps } from './$types.js';
	import { courts, labels, openingHours, rules, timezone, upkeep } from './centre.js';
	import { createDeskAdapter } from './desk-adapter.js';
	import FindBooking from './FindBooking.svelte';
	import History from './History.svelte';
	import Requests from './Requests.svelte';

	let { data }: PageProps = $props();

	let calendar = $state<ReturnType<typeof Calendar>>();
	let written = $state.raw({ id: '', count: 0 });

	const engine = $derived(calendar?.engine);
	// The history of the last changed booking stays visible, so that a delete can be undone.
	const id = $derived(engine?.selection.ids[0] ?? written.id);
	const booking = $derived(engine?.events.byId(id));
	const revision = $derived(`${booking?.version} ${written.count}`);

	const adapter = createDeskAdapter(
		untrack(() => data.known),
		(id) => {
			written = { id, count: written.count + 1 };
			if (!engine?.selection.has(id)) engine?.selection.clear();
		}
	);
	const views = ['day-planner', 'day-timeline', 'week-timeline'].flatMap((id) =>
		allViews.filter((view) => view.id === id)
	);

	// A change in another tab may have served a request, or added to the history on show.
	onMount(() => adapter.subscribe(() => (written = { ...written, count: written.count + 1 })));

	async function confirm(): Promise<void> {
		await engine?.events.update(id, { status: 'confirmed' });
	}

	function show(found: { id: string; startsAt: string }): void {
		engine?.selection.clear();
		engine?.view.goTo(new Date(found.startsAt));
		reload(found.id);
	}

	function reload(shown: string = id): void {
		written = { id: shown, count: written.count + 1 };
		void engine?.events.refresh();
	}
</script>

<svelte:head>
	<title>Daytide: a sports centre's front desk</title>
	<meta name="description" content="Courts, opening hours and no double booking." />
</svelte:head>

<div class="desk">
	<aside>
		<header>
			<h1>Front desk</h1>
			<p>
				A sample sports centre, open {openingHours.start}:00 to {openingHours.end}:00 in Lisbon. No
				court can be booked twice, here or on the <a href={resolve('/book')}>booking page</a>.
			</p>
		</header>
		<Requests served={data.served} writes={written.count} />
	</aside>
	<Calendar
		bind:this={calendar}
		{adapter}
		{views}
		{rules}
		{timezone}
		resources={courts}
		workingHours={openingHours}
		blockedSlots={upkeep}
		visibleHours={[openingHours.start - 1, openingHours.end + 1]}
		{labels}
		locale="en-GB"
		route={data.route}
		height="100%"
		hourHeight={48}
		showSearch
		showLegend
		syncUrl
	/>
	<!-- svelte-ignore a11y_no_noninteractive_tabindex (it scrolls) -->
	<section aria-labelledby="history" tabindex="0">
		<FindBooking writes={written.count} onshow={show} />
		<h2 id="history">History</h2>
		{#if id}
			{#key id}
				<History
					{id}
					{revision}
					onconfirm={booking?.status === 'tentative' ? confirm : undefined}
					onundo={() => reload()}
				/>
			{/key}
		{:else}
			<p>Pick or move a booking to see who changed it, and to undo.</p>
		{/if}
	</section>
</div>

<style>
	.desk {
		display: grid;
		grid-template: 'aside calendar' auto 'history calendar' minmax(0, 1fr) / 210px minmax(0, 1fr);
		gap: var(--gutter);
		block-size: max(680px, 100dvh - var(--header-height) - var(--gutter));
	}

	.desk > :global([data-part='calendar']) {
		grid-area: calendar;
	}

	section {
		grid-area: history;
		overflow-y: auto;
	}

	section :global(:is(button, input)) {
		min-block-size: 32px;
		padding-inline: 10px;
		border: 0;
		border-radius: 7px;
		outline-offset: -2px;
		background: var(--wash);
		color: inherit;
		font: inherit;
		font-size: 13px;
	}

	section :global(button:not([aria-disabled='true'])) {
		cursor: pointer;
	}

	h2 {
		margin: 0;
		font-size: 14px;
	}

	h1 {
		margin: 8px 0 4px;
		font-size: 22px;
		letter-spacing: -0.02em;
	}

	p {
		margin: 0 0 16px;
		color: var(--muted);
		font-size: 13px;
	}

	@media (width < 900px) {
		.desk {
			grid-template: 'aside' auto 'calendar' max(440px, 100dvh - 240px) 'history' auto / minmax(
					0,
					1fr
				);
			block-size: auto;
		}

		header p {
			display: none;
		}

		header {
			position: absolute;
			inline-size: 1px;
			block-size: 1px;
			overflow: hidden;
			clip-path: inset(50%);
		}
	}
</style>
