<script lang="ts">
	import { resolve } from '$app/paths';

	/** Each icon is a path in a box of 20 by 20. */
	const FEATURES = [
		{
			page: 'views',
			title: 'Every view',
			text: 'Planner, agenda, month, year, heatmap, timelines and a table, or one of your own.',
			icon: 'M3 4h14v13H3zM3 8h14M7.7 8v9M12.3 8v9M7 2v3M13 2v3'
		},
		{
			page: 'events',
			title: 'Right in every zone',
			text: 'Times are real instants, and an all-day event stays on its date wherever it is seen.',
			icon: 'M10 2.5a7.5 7.5 0 1 0 0 15 7.5 7.5 0 0 0 0-15M10 6v4l3 2'
		},
		{
			page: 'recurrence',
			title: 'Repeats and feeds',
			text: 'RFC 5545 rules with their exceptions, and .ics files from Google, Outlook and Nextcloud.',
			icon: 'M3 9a4 4 0 0 1 4-4h9l-3-3m3 3-3 3M17 11a4 4 0 0 1-4 4H4l3 3m-3-3 3-3'
		},
		{
			page: 'resources',
			title: 'Rooms, courts and staff',
			text: 'A column or a row for each, in groups that fold, with drags from one to another.',
			icon: 'M3 3v14M7 5h7M10 10h7M7 15h5'
		},
		{
			page: 'booking',
			title: 'No double booking',
			text: 'The same rules run during a drag and on your server, with history, mail and webhooks.',
			icon: 'M10 2.5 3.5 5v5c0 4 3 6.5 6.5 7.5 3.5-1 6.5-3.5 6.5-7.5V5zM7.5 10l2 2 3.5-4'
		},
		{
			page: 'input',
			title: 'Mouse, thumb and keyboard',
			text: 'All three create, move and resize. Any locale works, right-to-left too.',
			icon: 'm4 3 13 6-6 2-2 6z'
		},
		{
			page: 'server-rendering',
			title: 'Rendered on the server',
			text: 'The HTML arrives with the events in it, and a link opens the same view and day.',
			icon: 'M3 3.5h14v5H3zM3 11.5h14v5H3zM6 6h1M6 14h1'
		},
		{
			page: 'widget',
			title: 'Beyond Svelte',
			text: 'A one-script widget for any site, and a headless engine for React, Vue and Node.',
			icon: 'm6 6-4 4 4 4M14 6l4 4-4 4M11.5 4l-3 12'
		},
		{
			page: 'performance',
			title: 'Speed, measured',
			text: 'See how long it takes and how much it loads, with the commands to check for yourself.',
			icon: 'M11 2 4 11.5h5.5L9 18l7-9.5h-5.5z'
		}
	];
</script>

<div>
	{#each FEATURES as { page, title, text, icon } (page)}
		<a href={resolve('/docs/[[page]]', { page })}>
			<svg viewBox="0 0 20 20" aria-hidden="true"><path d={icon} /></svg>
			<h3>{title}</h3>
			<p>{text}</p>
		</a>
	{/each}
</div>

<style>
	div {
		display: grid;
		grid-template-columns: minmax(0, 1fr);
		gap: 1px;
		overflow: hidden;
		border: 1px solid var(--line);
		border-radius: 12px;
		background: var(--line);

		@media (width >= 760px) {
			grid-template-columns: repeat(3, minmax(0, 1fr));
		}
	}

	a {
		display: grid;
		grid-template-columns: auto 1fr;
		align-content: start;
		gap: 8px 10px;
		padding: clamp(18px, 2.3vw, 28px);
		background: var(--page);
		color: inherit;
		text-decoration: none;
		outline-offset: -4px;
	}

	a:hover {
		background: var(--panel);
	}

	svg {
		inline-size: 18px;
		margin-block-start: 2px;
		fill: none;
		stroke: var(--accent);
		stroke-width: 1.5;
		stroke-linecap: round;
		stroke-linejoin: round;
	}

	h3 {
		margin: 0;
		font-size: 15px;
		font-weight: 560;
	}

	p {
		grid-column: 1 / 3;
		margin: 0;
		color: var(--muted);
		font-size: 14px;
		line-height: 1.6;
	}
</style>
