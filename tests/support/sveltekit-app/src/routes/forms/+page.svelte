<script>
	import { deserialize } from '$app/forms';
	import { invalidateAll } from '$app/navigation';
	import { page } from '$app/state';
	import { shown } from '../../lib/shown.js';
	import { Calendar } from 'daytide';

	let { data } = $props();

	async function post(action, values) {
		const body = new URLSearchParams({ json: JSON.stringify(values) });
		const response = await fetch(`?/${action}`, { method: 'POST', body });
		const result = deserialize(await response.text());
		if (result.type !== 'success') throw result;
		await invalidateAll();
		return result.data?.event;
	}

	const adapter = {
		peekEvents: () => data.events,
		fetchEvents: async () => data.events,
		createEvent: (fields) => post('save', { fields }),
		updateEvent: (id, fields) => post('save', { id, fields }),
		deleteEvent: (id) => post('remove', { id })
	};

	// This one returns nothing, so the calendar has to find the new row in the list.
	async function oneventchange({ kind, event }) {
		const id = kind === 'create' ? undefined : event.id;
		await post(kind === 'delete' ? 'remove' : 'save', { id, fields: event });
	}
</script>

{#if page.url.searchParams.has('adapter')}
	<Calendar {...shown} {adapter} />
{:else}
	<Calendar {...shown} events={data.events} {oneventchange} />
{/if}
