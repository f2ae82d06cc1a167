<!-- @component Two switches: one for the period, such as Week, and one for the kind of view, such as Agenda. -->
<script lang="ts">
	import type { Granularity } from '../../engine/view/periods.js';
	import Segmented from '../../ui/controls/Segmented.svelte';
	import type { CalendarView } from '../../ui/context/props.js';
	import { getCalendarContext } from '../../ui/context/context.js';
	import { GRANULARITIES, labelOfView } from './view-label.js';

	const { engine, props: given } = getCalendarContext();
	const { display, view } = engine;
	const views = $derived(given.views ?? []);
	const current = $derived(view.current as CalendarView);
	const periods = $derived(
		GRANULARITIES.filter((one) => views.some(({ granularity }) => granularity === one))
	);
	const kinds = $derived(views.filter(({ granularity }) => granularity === view.granularity));
	/**
	 * The labels of recently used views, latest first. Going from an agenda to Month and back to Week
	 * then shows the agenda again.
	 */
	let recent: string[] = [];

	// A view named like its period is called "Grid", as the other switch already says "Month".
	function nameOf(kind: CalendarView): string {
		const name = labelOfView(kind, display.labels);
		return name === display.labels[kind.granularity] ? display.labels.grid : name;
	}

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
		options={kinds.map((kind) => ({ value: kind.id, label: nameOf(kind) }))}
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
