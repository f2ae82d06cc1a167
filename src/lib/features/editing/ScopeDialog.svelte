<!-- @component Asks which occurrences of a series a change is for. -->
<script lang="ts">
	import type { EventData } from '../../core/event.js';
	import type { ScopeDates } from '../../recurrence/scope-dates.js';
	import type { ScopeQuestion } from './editing.svelte.js';
	import Button from '../../ui/controls/Button.svelte';
	import Dialog from '../../ui/controls/Dialog.svelte';
	import { getCalendarContext } from '../../ui/context/context.js';

	let { question }: { question: ScopeQuestion<EventData> } = $props();

	const NAMES = { this: 'thisEvent', following: 'followingEvents', all: 'allEvents' } as const;
	const { engine, size } = getCalendarContext();
	const { display, events, features } = engine;
	const { formats, labels } = $derived(display);
	const title = $derived(question.deletes ? labels.deleteSeries : labels.changeSeries);
	const id = $props.id();
	// After a series is split, "All events" covers only one half, so each choice shows its dates.
	const dates = $derived.by(() => {
		const series = events.seriesOf(question.event);
		try {
			return series && features.get('recurrence')?.scopeDates(series, question.event, display.zone);
		} catch {
			// The rule has too many occurrences to count. The series can still be changed or deleted.
		}
	});

	function describe({ first, last }: ScopeDates): string {
		if (last === undefined) return labels.fromDate(formats.day(first, 'medium'));
		return first === last ? formats.day(first, 'medium') : formats.days(first, last, 'medium');
	}
</script>

<Dialog
	label={title}
	sheet={size.mobile}
	width={280}
	data-part="scope"
	ondismiss={() => question?.choose(undefined)}
>
	<div class="dt-scope-title">{title}</div>
	{#each question.scopes as scope (scope)}
		<Button
			aria-describedby="{id}-{scope}"
			look={scope === 'this' ? 'primary' : 'outline'}
			onclick={() => question.choose(scope)}
		>
			{labels[NAMES[scope]]}
		</Button>
		<div class="dt-scope-dates" id="{id}-{scope}">{dates && describe(dates[scope])}</div>
	{/each}
	<Button onclick={() => question.choose(undefined)}>{labels.cancel}</Button>
</Dialog>

<style>
	.dt-scope-title {
		margin-bottom: 4px;
		font-size: max(15px, 0.9375rem);
		font-weight: 600;
	}
	.dt-scope-dates {
		margin: -5px 0 2px;
		color: var(--_text-2);
		font-size: max(12px, 0.75rem);
		text-align: center;
	}
</style>
