<script lang="ts">
	import { allViews, Calendar, noOverlap } from 'daytide';
	import Workspace from '../site/Workspace.svelte';
	import { sampleRota, staff, timezone } from './rota.js';

	const { shifts, today, blockedSlots } = sampleRota();
	const views = allViews.filter(({ id }) => /^(day|week|month)-timeline$/.test(id));
</script>

<Workspace
	title="Night rota"
	about="A night is one bar, from evening to morning. Drag an unfilled shift from its ward to someone."
>
	<Calendar
		events={shifts}
		resources={staff}
		rules={[noOverlap]}
		{blockedSlots}
		{timezone}
		{views}
		initialDate={today}
		defaultView="week-timeline"
		visibleHours={[18, 8]}
		slotDuration={120}
		snapInterval={30}
		hourHeight={11}
		locale="en-GB"
		height="100%"
	/>
</Workspace>
