<script lang="ts">
	import { allViews, Calendar, noOverlap } from 'daytide';
	import Workspace from '../site/Workspace.svelte';
	import { rooms, sampleHotel, timezone } from './hotel.js';

	const { stays, blockedSlots } = sampleHotel();
	const views = allViews.filter(({ id }) => /^(week|month|year)-timeline$/.test(id));
</script>

<Workspace
	title="Hotel"
	about="Drag over free nights to book a room. Scroll on into the next month, or pinch to zoom."
>
	<Calendar
		events={stays}
		resources={rooms}
		resourceColumns={[
			{ key: 'kind', label: 'Kind', width: 72 },
			{ key: 'beds', label: 'Beds', width: 52 }
		]}
		resourceWidth={90}
		rules={[noOverlap]}
		colorMap={{ Direct: '#0d9488', Agency: '#6366f1', Company: '#d97706' }}
		{blockedSlots}
		{timezone}
		{views}
		defaultView="month-timeline"
		slotDuration={1440}
		continuous
		showLegend
		equalDays
		height="100%"
	>
		{#snippet corner()}Room{/snippet}
	</Calendar>
</Workspace>
