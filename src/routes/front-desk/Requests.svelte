<script lang="ts">
	import { draggableEvent } from 'daytide';
	import { call } from '../api/call.js';
	import { requests } from './bookings.js';
	import { colorMap } from './centre.js';
	import { DESK_API } from './desk-adapter.js';

	interface Props {
		/** The titles of the requests that have a court. */
		served: string[];
		/** How many changes the desk has made; a cancellation or an undo may free a request. */
		writes: number;
	}

	let { served, writes }: Props = $props();

	const waiting = $derived(requests.filter(({ title }) => !served.includes(title)));

	$effect(() => {
		const asked = writes;
		if (!asked) return;
		call<string[]>(`${DESK_API}/served`).then(
			(titles) => asked === writes && (served = titles),
			// The calendar already reports an unreachable server, and the next change retries.
			() => {}
		);
	});
</script>

<section aria-labelledby="requests">
	<h2 id="requests">Requests</h2>
	<p>
		{#if waiting.length}
			<span class="mouse">Drag one to a free court, or press Enter.</span>
			<span class="touch">Hold one, then drag it to a free court.</span>
		{:else}
			Every request has a court.
		{/if}
	</p>
	<ul>
		{#each waiting as request (request)}
			{@const { title, category, duration, wish } = request}
			<li>
				<button
					style:--color={colorMap[category]}
					{@attach draggableEvent(
						{ title, category, duration, data: { request: title } },
						{ oncreate: () => (served = [...served, title]) }
					)}
				>
					<strong>{title}</strong>
					<span>{duration} min · {wish}</span>
				</button>
			</li>
		{/each}
	</ul>
</section>

<style>
	h2 {
		margin: 0;
		font-size: 14px;
	}

	p,
	span {
		margin: 0;
		color: var(--muted);
		font-size: 12px;
	}

	.touch {
		display: none;
	}

	@media (pointer: coarse) {
		.mouse {
			display: none;
		}

		.touch {
			display: inline;
		}
	}

	ul {
		display: grid;
		gap: 6px;
		margin: 8px 0 0;
		padding: 0;
		list-style: none;
	}

	button {
		display: grid;
		inline-size: 100%;
		padding: 8px 10px;
		border: 0;
		border-inline-start: 3px solid var(--color);
		border-radius: 7px;
		outline-offset: -2px;
		background: var(--wash);
		color: inherit;
		font: inherit;
		font-size: 13px;
		text-align: start;
		white-space: nowrap;
		cursor: grab;
	}

	strong {
		font-weight: 600;
	}

	@media (width < 900px) {
		h2,
		p {
			display: inline;
			margin-inline-end: 4px;
		}

		ul {
			display: flex;
			margin-block-start: 4px;
			overflow-x: auto;
		}
	}
</style>
