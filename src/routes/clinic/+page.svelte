<script lang="ts">
	import { Calendar, createMemoryAdapter, noOverlap, workingHoursOnly } from 'daytide';
	import { findFreeSlots, withRules } from 'daytide/core';
	import { DAY_MS } from '../dates.js';
	import Workspace from '../site/Workspace.svelte';
	import { buffer, resources, sampleClinic } from './clinic.js';

	const { availability, events } = sampleClinic();
	const rules = [noOverlap, workingHoursOnly];
	// The same rules and hours guard the store, as they would on a server.
	const adapter = withRules(createMemoryAdapter(events), rules, availability);
	const idsIn = (name: string): string[] =>
		resources.filter(({ group }) => group === name).map(({ id }) => `${id}`);

	let calendar: ReturnType<typeof Calendar>;
	let status = $state('');

	async function bookNextFree(): Promise<void> {
		const [slot] = await findFreeSlots(adapter, {
			from: new Date(),
			to: new Date(Date.now() + 14 * DAY_MS),
			duration: 45,
			step: 15,
			needs: [idsIn('Therapists'), idsIn('Rooms')],
			buffer
		});
		if (!slot) return void (status = 'Nothing is free in the next two weeks.');
		const { startsAt: start, endsAt: end, resourceIds } = slot;
		const { events, selection, view } = calendar.engine;
		view.goTo(start);
		const visit = await events.add({ title: 'New patient', start, end, resourceIds, buffer });
		selection.select(visit.id);
		status = 'Booked.';
	}
</script>

<Workspace
	title="Clinic"
	about="Each visit takes a therapist and a room. Drag one of its boxes to swap only that one."
>
	<Calendar
		bind:this={calendar}
		{adapter}
		{rules}
		{...availability}
		defaultView="day-planner"
		visibleHours={[7.5, 19.5]}
		slotDuration={30}
		scrollTime={7.5}
		hourHeight={60}
		height="100%"
	>
		{#snippet actions()}
			<span role="status">{status}</span>
			<button onclick={() => bookNextFree().catch((error) => (status = error.message))}>
				Book the next free visit
			</button>
		{/snippet}
	</Calendar>
</Workspace>

<style>
	button {
		padding: 6px 12px;
		border: 1px solid var(--line);
		border-radius: 7px;
		background: var(--panel);
		color: inherit;
		font: inherit;
		cursor: pointer;
	}
</style>
