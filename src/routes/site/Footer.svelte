<script lang="ts">
	import { resolve } from '$app/paths';
</script>

<footer>
	<p>Daytide is free software, under the MIT licence.</p>
	<a href={resolve('/docs/performance')}>Performance</a>
	<a href={resolve('/docs/limits')}>Limits</a>
	<a href={resolve('/docs/fullcalendar')}>Coming from FullCalendar</a>
	<a href={resolve('/docs/contributing')}>Contributing</a>
</footer>

<style>
	footer {
		display: flex;
		flex-wrap: wrap;
		gap: 4px 24px;
		box-sizing: border-box;
		max-inline-size: var(--measure);
		margin: clamp(64px, 9vw, 120px) auto 0;
		padding: 24px var(--inset) 12px;
		border-block-start: 1px solid var(--line);
		font-size: 13px;
	}

	p,
	a {
		margin: 0;
		padding-block: 4px;
		color: var(--muted);
		text-decoration: none;
	}

	p {
		flex: 1 0 300px;
	}

	a:hover {
		color: var(--ink);
	}
</style>
