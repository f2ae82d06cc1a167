<script lang="ts">
	import Button from '../primitives/Button.svelte';
	import Icon from '../primitives/Icon.svelte';
	import { getStage } from '../stage/stage.svelte.js';
	import ViewSwitch from './ViewSwitch.svelte';

	const UNITS = { day: 'Day', week: 'Week', month: 'Month', year: 'Year' } as const;
	const stage = getStage();
	const { display, view } = stage.engine;
	const { labels } = $derived(display);
	const {
		showNavigation = true,
		showModePills = true,
		showDates = true,
		actions
	} = $derived(stage.props);
	// Without dates a day is still known by its name; a week has nothing left to say.
	const title = $derived(
		showDates || view.days.length > 7
			? view.title
			: view.days.length === 1
				? display.formats.day(view.days[0], 'weekdayLong')
				: ''
	);
</script>

{#if showNavigation || showModePills || title || actions}
	<div class="dt-toolbar" data-part="toolbar">
		{#if showNavigation}
			<div class="dt-toolbar-group">
				<Button
					look="outline"
					data-part="today"
					title={labels.goToToday}
					onclick={() => view.today()}
				>
					{labels.today}
				</Button>
				<div class="dt-arrows">
					<Button
						look="icon"
						data-part="prev"
						aria-label={labels[`previous${UNITS[view.granularity]}`]}
						onclick={() => view.prev()}
					>
						<Icon name="previous" />
					</Button>
					<Button
						look="icon"
						data-part="next"
						aria-label={labels[`next${UNITS[view.granularity]}`]}
						onclick={() => view.next()}
					>
						<Icon name="next" />
					</Button>
				</div>
			</div>
		{/if}
		<div class="dt-title" data-part="title">{title}</div>
		<div class="dt-toolbar-group">
			{#if showModePills}<ViewSwitch />{/if}
			{@render actions?.()}
		</div>
	</div>
{/if}

<style>
	.dt-toolbar {
		display: flex;
		flex: none;
		flex-wrap: wrap;
		align-items: center;
		gap: 8px;
		padding: 10px 12px;
		border-bottom: 1px solid var(--_border-day);
	}
	.dt-toolbar-group {
		display: flex;
		flex-wrap: wrap;
		align-items: center;
		gap: 8px;

		@media print {
			display: none;
		}
	}
	.dt-arrows {
		display: flex;
	}
	.dt-title {
		flex: 1 1 auto;
		font-size: 16px;
		font-weight: 600;
		letter-spacing: -0.01em;
	}
</style>
