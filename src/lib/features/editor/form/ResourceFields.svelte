<!-- @component One list for each of an event's resources, and a button that adds another. -->
<script lang="ts">
	import { tick, untrack } from 'svelte';
	import { getCalendarContext } from '../../../ui/context/context.js';
	import Button from '../../../ui/controls/Button.svelte';
	import Icon from '../../../ui/controls/Icon.svelte';
	import type { Form } from './form.svelte.js';
	import Row from './Row.svelte';

	let props: { form: Form } = $props();

	const form = untrack(() => props.form);
	const { display, resources } = getCalendarContext().engine;
	const { labels, formats } = $derived(display);
	const ids = $derived(form.resourceIds);
	const canAdd = $derived(ids.every(Boolean) && resources.list.some(({ id }) => !ids.includes(id)));
	const lists: HTMLSelectElement[] = $state([]);

	// The button that was pressed may be gone afterwards, so the focus goes to a list.
	async function change(next: string[], focusIndex: number): Promise<void> {
		form.resourceIds = next;
		await tick();
		lists[focusIndex]?.focus();
	}
</script>

{#each ids as chosen, index (index)}
	{@const label = index ? `${labels.resource} ${formats.digits(index + 1)}` : labels.resource}
	<Row caption={index ? '' : labels.resource}>
		<select
			class="dt-field dt-shrinks"
			form=""
			aria-label={label}
			bind:this={lists[index]}
			bind:value={form.resourceIds[index]}
		>
			<!-- A resource that this calendar does not list stays on the event until another is chosen. -->
			<option value={resources.byId(chosen) ? '' : chosen}>{labels.unassigned}</option>
			{#each resources.list as { id, label } (id)}
				{#if id === chosen || !ids.includes(id)}<option value={id}>{label}</option>{/if}
			{/each}
		</select>
		{#if ids.length > 1}
			<Button
				look="icon"
				aria-label="{labels.remove} {resources.nameOf(chosen)}"
				onclick={() => change(ids.toSpliced(index, 1), Math.max(index - 1, 0))}
			>
				<Icon name="close" size={12} />
			</Button>
		{/if}
		{#if canAdd && index === ids.length - 1}
			<Button
				look="icon"
				aria-label={labels.addResource}
				title={labels.addResource}
				onclick={() => change([...ids, ''], ids.length)}
			>
				<Icon path="M8 3v10M3 8h10" size={14} />
			</Button>
		{/if}
	</Row>
{/each}
