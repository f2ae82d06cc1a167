<script lang="ts">
	import { draggableEvent } from 'daytide';
	import { requests } from './bookings.js';
	import { colorMap } from './centre.js';

	/** `served` has the titles of the requests that had a court when the page was loaded. */
	let { served }: { served: string[] } = $props();

	let waiting = $derived(requests.filter(({ title }) => !served.includes(title)));
</script>

<section aria-labelledby="requests">
	<h2 id="requests">Requests</h2>
	<p>
		{waiting.length ? 'Drag one to a free court, or press Enter.' : 'Every request has a court.'}
	</p>
	<ul>
		{#each waiting as request (request)}
			{@const { title, category, duration, wish } = request}
			<li>
				<button
					style:--color={colorMap[category]}
					{@attach draggableEvent(
						{ title, category, duration, data: { request: title } },
						{ oncreate: () => (waiting = waiting.filter((other) => other !== request)) }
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
