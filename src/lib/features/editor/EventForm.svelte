<!-- @component The editor's fields. An empty `form` attribute keeps each out of any form around the calendar. -->
<script lang="ts">
	import { onMount, tick, untrack } from 'svelte';
	import Button from '../../ui/controls/Button.svelte';
	import { getCalendarContext } from '../../ui/context/context.js';
	import Choice from './Choice.svelte';
	import FormError from './FormError.svelte';
	import type { Form } from './form.svelte.js';
	import RepeatFields from './RepeatFields.svelte';
	import Row from './Row.svelte';
	import type { Session } from './session.svelte.js';
	import TimeFields from './TimeFields.svelte';

	let props: { form: Form; session: Session; submits: boolean } = $props();

	const SWATCHES = ['#ef4444', '#f97316', '#eab308', '#22c55e', '#3b82f6', '#a855f7', '#64748b'];
	const id = $props.id();
	const context = getCalendarContext();
	const { display, events, features, permissions, resources } = context.engine;
	const { form, session, submits } = untrack(() => ({ ...props }));
	const { event } = session;
	const { texts } = form;
	const { labels } = $derived(display);
	const field = { class: 'dt-field', form: '', autocomplete: 'off' } as const;
	const colors = [...new Set(['', ...SWATCHES, texts.color])];
	const colorNames = $derived([labels.automatic, ...labels.colorNames.split(/, */)]);
	// An occurrence that its adapter has expanded comes with no rule to change.
	const canRepeat = !event.seriesId || !!events.seriesOf(event);

	let root: HTMLElement | undefined;

	const draft = $derived.by(() => {
		const place = { ...form.place, resourceId: texts.resourceId || undefined };
		const fields = { ...event, ...form.patch, title: texts.title.trim() || labels.newEvent };
		const patch = { ...form.patch };
		// An occurrence with a rule would run into its own series; the save judges the new rule.
		if (event.seriesId) delete patch.rrule;
		return event.id ? { ...patch, ...place, event } : { ...place, fields };
	});
	// While it is being saved the event shows already, and would be in its own way.
	const live = $derived(
		session.busy || form.timesFault ? [] : (features.get('editing')?.check(draft) ?? [])
	);
	const violations = $derived(session.violations.length ? session.violations : live);

	$effect(() => {
		if (!event.id) features.get('editor')?.preview(session.busy ? undefined : draft);
	});
	$effect(() => {
		void form.patch;
		session.violations = [];
	});

	onMount(() => void (submits && submit()));

	async function submit(): Promise<void> {
		const { patch } = form;
		if (!form.timesFault && !form.repeatFault)
			await session.save(event.id ? patch : { ...patch, title: patch.title || labels.newEvent });
		await tick();
		// A phone's keyboard leaves little of the form in sight.
		root?.querySelector('[role=alert]')?.scrollIntoView?.({ block: 'center' });
	}

	function onkeydown(key: KeyboardEvent): void {
		// Safari ends a composition before its Enter, which then has only this code to tell it by.
		if (key.key !== 'Enter' || key.isComposing || key.keyCode === 229) return;
		if (!(key.ctrlKey || key.metaKey || (key.target as Element).matches('input'))) return;
		key.preventDefault();
		if (!key.repeat) void submit();
	}
</script>

<!-- What is typed during a save would not be part of it. -->
<div
	class="dt-form"
	role="presentation"
	bind:this={root}
	{onkeydown}
	onbeforeinput={(input) => session.busy && input.preventDefault()}
>
	<Row>
		<input
			{...field}
			data-first
			aria-label={labels.title}
			placeholder={labels.title}
			enterkeyhint="done"
			bind:value={texts.title}
		/>
	</Row>
	<TimeFields {form} faultId="{id}-times" />
	<div class="dt-form-faults" id="{id}-times">
		{#if form.timesFault}<FormError message={labels[form.timesFault]} />{/if}
		{#each violations as { message, severity }, index (index)}
			<FormError {message} warns={severity === 'warning'} />
		{/each}
	</div>
	{#if resources.list.length}
		<Row caption={labels.resource}>
			<select {...field} aria-label={labels.resource} bind:value={texts.resourceId}>
				<option value={resources.byId(event.resourceId) ? '' : (event.resourceId ?? '')}>
					{labels.unassigned}
				</option>
				{#each resources.list as { id, label } (id)}<option value={id}>{label}</option>{/each}
			</select>
		</Row>
	{/if}
	{#if canRepeat}<RepeatFields {form} />{/if}
	<Row caption={labels.color}>
		<div class="dt-swatches" role="radiogroup" aria-label={labels.color}>
			{#each colors as color, index (color)}
				<Choice
					type="radio"
					name="{id}-color"
					label={colorNames[index] ?? color}
					{color}
					checked={texts.color === color}
					onchange={() => (texts.color = color)}
				/>
			{/each}
		</div>
	</Row>
	<Row caption={labels.location}>
		<input {...field} size="1" aria-label={labels.location} bind:value={texts.location} />
	</Row>
	<Row caption={labels.notes}>
		<textarea {...field} aria-label={labels.notes} bind:value={texts.description}></textarea>
	</Row>
	<div class={['dt-form-foot', session.failure && 'dt-failed']}>
		{#if session.failure}
			<FormError message={session.failure} />
		{/if}
		{#if event.id && permissions.canDelete(event)}
			<span class="dt-form-delete"><Button onclick={session.remove}>{labels.delete}</Button></span>
		{/if}
		<Button onclick={session.close}>{labels.cancel}</Button>
		<Button look="primary" aria-disabled={session.busy} onclick={submit}>{labels.save}</Button>
	</div>
</div>

<style>
	.dt-form,
	.dt-form-faults {
		display: grid;
		grid-template-columns: minmax(0, 1fr);
		gap: 6px;
	}
	.dt-form-faults:not(:has(:global(*))) {
		display: none;
	}
	.dt-swatches {
		display: flex;
		flex: 1;
		flex-wrap: wrap;
	}
	.dt-form-foot {
		position: sticky;
		bottom: 0;
		display: flex;
		flex-wrap: wrap;
		justify-content: end;
		gap: 6px;
		margin: 0 -2px -12px;
		padding: 10px 2px 12px;
		background: var(--_solid);
	}
	/* With a message it is tall enough to hide the field that has the focus. */
	.dt-failed {
		position: static;
	}
	.dt-form-delete {
		margin-inline: -10px auto;
		color: var(--_danger-text);
	}
</style>
