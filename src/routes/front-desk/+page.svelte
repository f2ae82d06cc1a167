<script lang="ts">
	import { allViews, Calendar, createMemoryAdapter } from 'daytide';
	import { sampleBookings } from './bookings.js';
	import { colorMap, courts, openingHours, rules, timezone, upkeep } from './centre.js';
	import Requests from './Requests.svelte';

	const adapter = createMemoryAdapter(sampleBookings(), { colorMap });
	const views = ['day-planner', 'day-timeline', 'week-timeline'].flatMap((id) =>
		allViews.filter((view) => view.id === id)
	);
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
				court can be booked twice.
			</p>
		</header>
		<Requests />
	</aside>
	<Calendar
		{adapter}
		{views}
		{rules}
		{timezone}
		resources={courts}
		workingHours={openingHours}
		blockedSlots={upkeep}
		visibleHours={[openingHours.start - 1, openingHours.end + 1]}
		labels={{ outsideHours: 'The centre is closed', newEvent: 'New booking' }}
		height="100%"
		hourHeight={48}
		showSearch
		showLegend
		syncUrl
	/>
</div>

<style>
	.desk {
		display: grid;
		grid-template: minmax(0, 1fr) / 210px minmax(0, 1fr);
		gap: var(--gutter);
		block-size: max(520px, 100dvh - var(--header-height) - var(--gutter));
	}

	h1 {
		margin: 8px 0 4px;
		font-size: 22px;
		letter-spacing: -0.02em;
	}

	p {
		margin: 0 0 24px;
		color: var(--muted);
		font-size: 13px;
	}

	@media (width < 900px) {
		.desk {
			grid-template: auto minmax(0, 1fr) / minmax(0, 1fr);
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
