<script lang="ts" module>
	/** What the server tells a guest of their booking. */
	export interface Booked {
		id: string;
		court: string;
		startsAt: string;
		endsAt: string;
	}
</script>

<script lang="ts">
	import { resolve } from '$app/paths';
	import { dateIn } from '../dates.js';
	import { timezone } from '../front-desk/centre.js';
	import { clockTime, courtName, dayName } from '../front-desk/formatting.js';

	let { booked, onagain }: { booked: Booked; onagain: () => void } = $props();

	const date = $derived(dateIn(timezone, booked.startsAt));
</script>

<section aria-labelledby="booked">
	<h2 id="booked" tabindex="-1" {@attach (heading) => heading.focus()}>Your court is booked</h2>
	<p>
		<strong>{courtName(booked.court)}</strong><br />
		{dayName(booked.startsAt, 'long')}, {clockTime(booked.startsAt)} to {clockTime(booked.endsAt)}
	</p>
	<footer>
		<a href={resolve(`/front-desk?date=${date}&event=${booked.id}`)}>See it on the front desk</a>
		<button onclick={onagain}>Book another</button>
	</footer>
</section>

<style>
	section {
		max-inline-size: 420px;
		padding: 20px 24px;
		border-inline-start: 3px solid var(--accent);
		border-radius: 12px;
		background: var(--wash);
	}

	h2 {
		margin: 0;
		outline: 0;
		font-size: 20px;
	}

	footer {
		display: flex;
		flex-wrap: wrap;
		align-items: center;
		gap: 8px 16px;
	}

	a,
	button {
		padding: 10px 16px;
		border: 0;
		border-radius: 9px;
		background: var(--page);
		color: inherit;
		font: inherit;
		cursor: pointer;
	}

	a {
		background: var(--accent);
		color: var(--page);
		font-weight: 600;
		text-decoration: none;
	}
</style>
