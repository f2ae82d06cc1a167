<!-- @component Asks which occurrences of a series a change is for. -->
<script lang="ts">
	import type { EventData } from '../../core/event.js';
	import type { ScopeQuestion } from './edits.svelte.js';
	import Button from '../../ui/controls/Button.svelte';
	import Dialog from '../../ui/controls/Dialog.svelte';
	import { getStage } from '../../ui/context/context.svelte.js';

	let { question }: { question: ScopeQuestion<EventData> } = $props();

	const NAMES = { this: 'thisEvent', following: 'followingEvents', all: 'allEvents' } as const;
	const stage = getStage();
	const { labels } = $derived(stage.engine.display);
	const title = $derived(question.deletes ? labels.deleteSeries : labels.changeSeries);
</script>

<Dialog
	label={title}
	sheet={stage.mobile}
	width={280}
	data-part="scope"
	ondismiss={() => question?.answer(undefined)}
>
	<div class="dt-scope-title">{title}</div>
	{#each question.scopes as scope (scope)}
		<Button look={scope === 'this' ? 'primary' : 'outline'} onclick={() => question.answer(scope)}>
			{labels[NAMES[scope]]}
		</Button>
	{/each}
	<Button onclick={() => question.answer(undefined)}>{labels.cancel}</Button>
</Dialog>

<style>
	.dt-scope-title {
		margin-bottom: 4px;
		font-size: 15px;
		font-weight: 600;
	}
</style>
