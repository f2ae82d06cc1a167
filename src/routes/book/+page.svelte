<script lang="ts">
	import { resolve } from '$app/paths';
	import { Booking } from 'daytide';
	import { timezone } from '../front-desk/centre.js';

	const labels = { withWhom: 'Court', anyone: 'Any court' };
</script>

<svelte:head>
	<title>Daytide: book a court</title>
	<meta name="description" content="A public booking page on which no slot can be taken twice." />
</svelte:head>

<div class="book">
	<h1>Book a court</h1>
	<p>
		A sample sports centre in Lisbon. Your booking shows on the
		<a href={resolve('/front-desk')}>front desk</a> of this browser only, and no mail is sent.
	</p>
	<Booking api="/api/book" locale="en-GB" {timezone} {labels} />
	<noscript><p>Booking needs JavaScript.</p></noscript>
</div>

<style>
	.book {
		max-inline-size: 900px;
		margin: 24px auto;
	}

	h1 {
		margin: 0;
		font-size: clamp(24px, 4vw, 32px);
		letter-spacing: -0.02em;
	}

	p {
		margin-block: 4px 24px;
		color: var(--muted);
	}
</style>
