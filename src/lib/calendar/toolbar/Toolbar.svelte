<!-- @component The bar above a view, with navigation, title, search and view switches. -->
<script lang="ts">
	import { tick } from 'svelte';
	import type { FeatureParts } from '../../engine/features.svelte.js';
	import { ownDays } from '../../engine/view/periods.js';
	import Button from '../../ui/controls/Button.svelte';
	import Icon from '../../ui/controls/Icon.svelte';
	import { getCalendarContext } from '../../ui/context/context.js';
	import JumpButton from './JumpButton.svelte';
	import ViewMenu from './ViewMenu.svelte';
	import ViewSwitch from './ViewSwitch.svelte';

	const UNITS = { day: 'Day', week: 'Week', month: 'Month', year: 'Year' } as const;
	const { engine, props: given, size } = getCalendarContext();
	const { display, features, view } = engine;
	const { Legend, Search } = $derived(
		features.get('search') ?? ({} as Partial<FeatureParts<unknown>['search']>)
	);
	const { labels } = $derived(display);
	const {
		showNavigation = true,
		showModePills = true,
		showDates = true,
		showSearch,
		showLegend,
		actions
	} = $derived(given);
	const title = $derived.by(() => {
		const { granularity } = view;
		const days = ownDays(view);
		const { formats } = display;
		// Without dates, a day's title is its weekday and a week has no title.
		if (!showDates && days.length <= 7)
			return days.length === 1 ? formats.day(days[0], 'weekdayLong') : '';
		if (!size.mobile || granularity === 'year' || !days.length || view.current.range)
			return view.title;
		if (granularity === 'month') return formats.day(view.focus, 'shortMonthYear');
		const [first, last] = [days[0], days[days.length - 1]];
		const year = formats.day(display.today, 'year');
		const isThisYear = [first, last].some((day) => formats.day(day, 'year') === year);
		return formats.days(first, last, isThisYear ? 'monthDate' : 'medium');
	});

	let toolbar = $state.raw<HTMLElement>();
	// The search field is rebuilt elsewhere when a phone is rotated, and must keep the focus.
	$effect.pre(() => {
		void size.mobile;
		const field = (state: string): HTMLElement | null | undefined =>
			toolbar?.querySelector(`.dt-search-field${state}`);
		if (field(':focus')) void tick().then(() => field('')?.focus());
	});
</script>

{#if showNavigation || showModePills || title || actions || showSearch || showLegend}
	<div class={['dt-toolbar', size.mobile && 'dt-compact']} data-part="toolbar" bind:this={toolbar}>
		{#if showNavigation}
			<div class="dt-toolbar-group">
				<Button
					look={size.mobile ? 'plain' : 'outline'}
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
						aria-disabled={!view.canPage(-1) || undefined}
						onclick={() => view.prev()}
					>
						<Icon name="previous" />
					</Button>
					<Button
						look="icon"
						data-part="next"
						aria-label={labels[`next${UNITS[view.granularity]}`]}
						aria-disabled={!view.canPage(1) || undefined}
						onclick={() => view.next()}
					>
						<Icon name="next" />
					</Button>
				</div>
			</div>
		{/if}
		{#if showNavigation && title}<JumpButton text={title} />
		{:else}<div class="dt-title" data-part="title">{title}</div>{/if}
		<div class="dt-toolbar-group">
			{#if showSearch && !size.mobile}<Search />{/if}
			{#if showModePills && size.mobile}<ViewMenu />{:else if showModePills}<ViewSwitch />{/if}
			{@render actions?.()}
		</div>
		{#if showLegend || (showSearch && size.mobile)}
			<div class="dt-filters">
				{#if showSearch && size.mobile}<Search />{/if}
				{#if showLegend}<Legend />{/if}
			</div>
		{/if}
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
		break-after: avoid;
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
	.dt-filters {
		display: flex;
		align-items: start;
		gap: 4px;
		width: 100%;
		margin-block: -2px -4px;
	}
	.dt-compact > .dt-filters {
		margin: 0 6px 6px;
		min-width: 0;
	}
	.dt-arrows {
		display: flex;
	}
	.dt-toolbar > :global(:is(.dt-title, .dt-jump)) {
		display: flex;
		flex: 1 1 auto;
		min-width: 0;
		font-family: var(--_serif);
		font-size: max(16px, 1rem);
		font-weight: 600;
		letter-spacing: -0.01em;
	}
	.dt-compact {
		gap: 0;
		padding: 2px;
	}
	.dt-compact > .dt-toolbar-group {
		gap: 0;
	}
	.dt-compact > :global(:is(.dt-title, .dt-jump)) {
		flex: 1 1 84px;
		font-size: max(15px, 0.9375rem);
		line-height: 1.2;
	}
	.dt-compact > .dt-title:first-child {
		padding: 12px 10px;
	}
</style>
