<!-- @component The dates and the price of a stay. -->
<script lang="ts">
	import type { PickerRange } from 'daytide';
	import { daysAfter } from '../dates.js';
	import { nightsOf, priceOf } from './rooms.js';

	let { stay }: { stay: PickerRange | null } = $props();

	const nights = $derived(stay ? nightsOf(stay) : []);
	const total = $derived(nights.reduce((sum, night) => sum + priceOf(night), 0));

	const written = (date: string): string =>
		new Date(date).toLocaleDateString('en-GB', {
			weekday: 'short',
			day: 'numeric',
			month: 'short',
			timeZone: 'UTC'
		});
</script>

<h2>Your stay</h2>
<dl aria-live="polite">
	<dt>Check-in</dt>
	<dd>{stay ? written(stay.start) : '–'}</dd>
	<dt>Check-out</dt>
	<dd>{stay ? written(daysAfter(stay.end, 1)) : '–'}</dd>
	<dt>{stay ? `${nights.length} nights` : 'Total'}</dt>
	<dd class="total">{stay ? `€${total}` : '–'}</dd>
</dl>

<style>
	h2 {
		margin: 0;
		font-size: 15px;
		font-weight: 600;
	}

	dl {
		display: grid;
		grid-template-columns: 1fr auto;
		align-items: baseline;
		gap: 8px;
		margin: 12px 0 0;
		padding-block-end: 14px;
		border-block-end: 1px solid var(--line);
	}

	dt {
		color: var(--muted);
	}

	dd {
		margin: 0;
		font-variant-numeric: tabular-nums;
		text-align: end;
	}

	.total {
		font-size: 18px;
		font-weight: 600;
	}
</style>
