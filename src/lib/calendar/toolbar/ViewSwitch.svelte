<!-- @component Switches the period, keeping the kind of view, and the kind within a period. -->
<script lang="ts">
	import type { Granularity } from '../../engine/view/periods.js';
	import Segmented from '../../ui/controls/Segmented.svelte';
	import type { CalendarView } from '../../ui/context/props.js';
	import { getCalendarContext } from '../../ui/context/context.js';
	import { GRANULARITIES, labelOfView } from './view-label.js';

	const context = getCalendarContext();
	const { display, view } = context.engine;
	const views = $derived(context.props.views ?? []);
	const current = $derived(view.current as CalendarView);
	const periods = $derived(
		GRANULARITIES.filter((one) => views.some(({ granularity }) => granularity === one))
	);
	const kinds = $derived(views.filter(({ granularity }) => granularity === view.granularity));
	/** The labels of the views that were left, latest first, so that a detour by the month keeps the kind. */
	let recent: string[] = [];

	function setPeriod(period: Granularity): void {
		recent = [...new Set([current.label, ...recent])];
		const offered = views.filter(({ granularity }) => granularity === period);
		const [kept] = recent.flatMap((label) => offered.filter((other) => other.label === label));
		view.setView((kept ?? offered[0]).id);
	}
</script>

{#if kinds.length > 1}
	<Segmented
		label={display.labels.view}
		options={kinds.map((kind) => ({ value: kind.id, label: labelOfView(kind, display.labels) }))}
		value={current.id}
		onchange={(id) => view.setView(id)}
	/>
{/if}
{#if periods.length > 1}
	<Segmented
		label={display.labels.period}
		options={periods.map((value) => ({ value, label: display.labels[value] }))}
		value={view.granularity}
		onchange={setPeriod}
	/>
{/if}
