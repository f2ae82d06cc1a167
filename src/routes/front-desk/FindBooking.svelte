<!-- @component Finds a booking by name, and lists those that wait to be confirmed or can be restored. -->
<script lang="ts">
	import { call } from '../api/call.js';
	import { DESK_API } from './desk-adapter.js';
	import type { FoundBooking } from './find-bookings.js';
	import { clockTime, courtName, dayName } from './formatting.js';

	interface Props {
		/** How many changes the desk has made; each may change the results. */
		writes: number;
		onshow: (booking: FoundBooking) => void;
	}

	let { writes, onshow }: Props = $props();

	let isOpen = $state(false);
	let name = $state('');
	let found = $state.raw<FoundBooking[]>();
	let problem = $state('');

	$effect(() => {
		void writes;
		if (!isOpen) return;
		let isLatest = true;
		call<FoundBooking[]>(`${DESK_API}/bookings?q=${encodeURIComponent(name)}`).then(
			(bookings) => isLatest && ([found, problem] = [bookings, '']),
			(error: Error) => isLatest && (problem = error.message)
		);
		return () => (isLatest = false);
	});

	async function restore(booking: FoundBooking): Promise<void> {
		try {
			await call(`${DESK_API}/bookings`, { restore: booking.id });
			onshow(booking);
		} catch (error) {
			problem = (error as Error).message;
		}
	}
</script>

<details bind:open={isOpen}>
	<summary>Find, confirm or restore</summary>
	<input aria-label="Name on the booking" placeholder="Name" bind:value={name} />
	{#if problem}<p role="alert">{problem}</p>{/if}
	{#if found?.length === 0}
		<p>{name.trim() ? 'No booking has that name.' : 'Nothing is waiting or cancelled.'}</p>
	{/if}
	<ul>
		{#each found ?? [] as booking (booking.id)}
			{@const { title, status, startsAt, resourceId } = booking}
			{@const isGone = status === 'cancelled' || status === 'removed'}
			<li>
				<span>
					{title}
					<small>
						{courtName(resourceId)}, {dayName(startsAt)}, {clockTime(startsAt)}{status ===
						'confirmed'
							? ''
							: `, ${isGone ? status : 'not confirmed'}`}
					</small>
				</span>
				<button
					aria-label="{isGone ? 'Restore' : 'Show'} {title}"
					onclick={() => (isGone ? restore(booking) : onshow(booking))}
				>
					{isGone ? 'Restore' : 'Show'}
				</button>
			</li>
		{/each}
	</ul>
</details>

<style>
	details {
		margin-block-end: 12px;
		font-size: 13px;
	}

	summary {
		padding-block: 4px;
		font-size: 14px;
		font-weight: 700;
		cursor: pointer;
	}

	input {
		box-sizing: border-box;
		inline-size: 100%;
	}

	p,
	ul {
		margin: 6px 0 0;
		padding: 0;
	}

	li {
		display: grid;
		grid-template-columns: minmax(0, 1fr) auto;
		gap: 6px;
		align-items: center;
		padding-block: 4px;
		line-height: 1.35;
		overflow-wrap: anywhere;
	}

	small {
		display: block;
		color: var(--muted);
		font-size: 11px;
	}
</style>
