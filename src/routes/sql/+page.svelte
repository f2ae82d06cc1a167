<script lang="ts">
	import { deserialize } from '$app/forms';
	import { invalidateAll } from '$app/navigation';
	import { Calendar, type EventChange } from 'daytide';
	import type { PageProps } from './$types.js';

	let { data }: PageProps = $props();

	async function oneventchange({
		kind,
		event
	}: Pick<EventChange, 'kind' | 'event'>): Promise<unknown> {
		const { id, title, start, end, allDay } = event;
		// An all-day event's times are local midnights, which Swedish writes as ISO dates.
		const write = (time: Date): string =>
			allDay ? `${time.toLocaleDateString('sv')}T00:00Z` : time.toISOString();
		const body = new URLSearchParams({ title, start: write(start), end: write(end) });
		if (kind !== 'create') body.set('id', id);
		if (allDay) body.set('allDay', 'on');
		if (event.data?.phone) body.set('phone', `${event.data.phone}`);

		const response = await fetch(kind === 'delete' ? '?/remove' : '?/save', {
			method: 'POST',
			body
		});
		const result = deserialize(await response.text());
		await invalidateAll();
		// The calendar takes the stored event from a success, and the message from a failure.
		return result;
	}

	async function addSamples(): Promise<void> {
		for (const [index, title] of ['Haircut', 'Colour', 'Beard trim'].entries()) {
			const [start, end] = [9, 10].map(
				(hour) => new Date(new Date().setHours(hour + 2 * index, 0, 0, 0))
			);
			await oneventchange({ kind: 'create', event: { id: '', title, start, end } });
		}
	}
</script>

<svelte:head>
	<title>Daytide: your own SQL table</title>
	<meta name="description" content="A calendar on a plain SQL table, with load and form actions." />
</svelte:head>

<header>
	<div>
		<h1>Your own table</h1>
		<p>Each appointment is a row. Drag one onto another, and the database refuses it.</p>
	</div>
	{#if !data.events.length}<button type="button" onclick={addSamples}>Try a sample</button>{/if}
</header>

<Calendar
	events={data.events}
	{oneventchange}
	editor={{ fields: ['title', 'time', 'allDay', { key: 'phone', label: 'Phone', type: 'tel' }] }}
	height="max(480px, 100svh - 190px)"
/>

<style>
	header {
		display: flex;
		flex-wrap: wrap;
		align-items: center;
		justify-content: space-between;
		gap: 8px;
		margin-block-end: 12px;
	}

	h1 {
		margin: 0;
		font-size: 16px;
		font-weight: 600;
	}

	p {
		margin: 0;
		color: var(--muted);
	}

	button {
		min-block-size: 36px;
		padding-inline: 14px;
		border: 1px solid var(--line);
		border-radius: 8px;
		background: none;
		color: inherit;
		font: inherit;
		cursor: pointer;
	}
</style>
