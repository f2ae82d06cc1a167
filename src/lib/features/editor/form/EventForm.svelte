<!-- @component The editor's fields. An empty `form` attribute keeps each out of any form around the calendar. -->
<script lang="ts">
	import { onMount, tick, untrack } from 'svelte';
	import { getCalendarContext } from '../../../ui/context/context.js';
	import Button from '../../../ui/controls/Button.svelte';
	import FormError from '../FormError.svelte';
	import type { Session } from '../session.svelte.js';
	import Checkbox from './Checkbox.svelte';
	import ColorField from './ColorField.svelte';
	import CustomControl from './CustomControl.svelte';
	import { fieldError } from './field-error.js';
	import type { Form } from './form.svelte.js';
	import RepeatFields from './RepeatFields.svelte';
	import ResourceFields from './ResourceFields.svelte';
	import Row from './Row.svelte';
	import TimeFields from './TimeFields.svelte';
	import { describeClockChange } from './times.js';

	let props: { form: Form; session: Session; submitsAtOnce: boolean } = $props();

	const id = $props.id();
	const context = getCalendarContext();
	const { display, events, features, permissions, resources } = context.engine;
	const editor = features.get('editor')!;
	const { form, session, submitsAtOnce } = untrack(() => ({ ...props }));
	const { event } = session;
	const { texts, time, repeat } = form;
	const { labels } = $derived(display);
	const { fields } = $derived(editor);
	const input = { class: 'dt-field', form: '', autocomplete: 'off' } as const;
	// An occurrence that its adapter has expanded comes with no rule to change.
	const canRepeat = !event.seriesId || !!events.seriesOf(event);
	/** Messages about times and rules go under this field, or at the end if the form has no times. */
	const lastTimeField = $derived(
		fields.findLast((field) => field === 'time' || field === 'allDay')
	);
	let root: HTMLElement | undefined;

	const draft = $derived.by(() => {
		const { resourceId, resourceIds } = form.draft;
		const place = { ...time.place, resourceId, resourceIds };
		if (!event.id)
			return { ...place, fields: { ...form.draft, title: texts.title.trim() || labels.newEvent } };
		const patch = { ...form.patch };
		// An occurrence with a rule would overlap its own series, so a new rule is checked on saving.
		if (event.seriesId) delete patch.rrule;
		return { ...patch, ...place, event };
	});
	const violations = $derived.by(() => {
		if (session.violations.length) return session.violations;
		// During a save the event already shows, and would overlap itself.
		return session.busy || time.error ? [] : (features.get('editing')?.check(draft) ?? []);
	});
	// Half-typed text is normal, so it is an error only once the user tries to save.
	const timeError = $derived((time.error !== 'incompleteTime' || form.wasSubmitted) && time.error);
	const clockChange = $derived(describeClockChange(time.values, time.place, display));

	$effect(() => {
		if (!event.id) editor.preview(session.busy ? undefined : draft);
	});
	$effect(() => {
		void form.patch;
		session.violations = [];
	});

	onMount(() => void (submitsAtOnce && tick().then(submit)));

	async function submit(): Promise<void> {
		form.wasSubmitted = true;
		const hasFieldError = fields.some(
			(field) => typeof field === 'object' && fieldError(field, form.getValue(field.key), labels)
		);
		if (time.error || repeat.error || hasFieldError) {
			await tick();
			root?.querySelector<HTMLElement>('[aria-invalid=true]')?.focus();
		} else if (areAppControlsValid()) {
			const patch = form.patchFor(events.byId(event.id) ?? event);
			await session.save(event.id ? patch : { ...patch, title: patch.title || labels.newEvent });
			await tick();
		}
		// A phone's keyboard leaves little of the form in sight.
		root?.querySelector('[role=alert]')?.scrollIntoView?.({ block: 'center' });
	}

	function areAppControlsValid(): boolean {
		const selector = '.dt-form-extra :is(input, select, textarea):invalid';
		return root?.querySelector<HTMLInputElement>(selector)?.reportValidity() ?? true;
	}

	function onkeydown(key: KeyboardEvent): void {
		// Safari ends a composition before the Enter that confirms it, which only has this key code.
		const isComposing = key.isComposing || key.keyCode === 229;
		if (key.key !== 'Enter' || isComposing || key.defaultPrevented) return;
		if (!(key.ctrlKey || key.metaKey || (key.target as Element).matches('input'))) return;
		key.preventDefault();
		if (!key.repeat) void submit();
	}
</script>

{#snippet messages()}
	<div class="dt-form-messages" {id}>
		{#if timeError}<FormError message={labels[timeError]} />{/if}
		{#if clockChange}<FormError message={clockChange} warns />{/if}
		{#each violations as { message, severity }, index (index)}
			<FormError {message} warns={severity === 'warning'} />
		{/each}
	</div>
{/snippet}

<!-- Typing is blocked during a save, as it would not be part of it. -->
<div
	class="dt-form"
	role="presentation"
	bind:this={root}
	{onkeydown}
	onbeforeinput={(input) => session.busy && input.preventDefault()}
>
	{#each fields as field (typeof field === 'object' ? `data.${field.key}` : field)}
		{#if typeof field === 'object'}
			<CustomControl {field} {form} />
		{:else if field === 'title'}
			<Row>
				<input
					{...input}
					class="dt-field dt-title-field"
					data-first={fields[0] === field ? '' : undefined}
					aria-label={labels.title}
					placeholder={labels.title}
					enterkeyhint="done"
					bind:value={texts.title}
				/>
			</Row>
		{:else if field === 'time'}
			<TimeFields {time} describedBy={id} />
		{:else if field === 'allDay'}
			<Row caption="">
				<Checkbox
					label={labels.allDay}
					checked={time.values.allDay}
					onchange={({ currentTarget }) => time.setAllDay(currentTarget.checked)}
				/>
			</Row>
		{:else if field === 'resource'}
			{#if resources.list.length}<ResourceFields {form} />{/if}
		{:else if field === 'repeat'}
			{#if canRepeat}<RepeatFields {repeat} wasSubmitted={form.wasSubmitted} />{/if}
		{:else if field === 'color'}
			<ColorField {form} original={event.color} />
		{:else if field === 'location'}
			<Row caption={labels.location}>
				<input {...input} size="1" aria-label={labels.location} bind:value={texts.location} />
			</Row>
		{:else}
			<Row caption={labels.notes}>
				<textarea {...input} aria-label={labels.notes} bind:value={texts.description}></textarea>
			</Row>
		{/if}
		{#if field === lastTimeField}{@render messages()}{/if}
	{/each}
	{#if context.props.editorFields}
		<div class="dt-form-extra">
			{@render context.props.editorFields({ draft: form.draft, set: form.set })}
		</div>
	{/if}
	{#if !lastTimeField}{@render messages()}{/if}
	<div class={['dt-form-foot', session.failure && 'dt-failed']}>
		{#if session.failure}<FormError message={session.failure} />{/if}
		{#if event.id && permissions.canDelete(event)}
			<span class="dt-form-delete"><Button onclick={session.remove}>{labels.delete}</Button></span>
		{/if}
		<Button onclick={session.close}>{labels.cancel}</Button>
		<Button look="primary" aria-disabled={session.busy} onclick={submit}>{labels.save}</Button>
	</div>
</div>

<style>
	.dt-form,
	.dt-form-extra,
	.dt-form-messages {
		display: grid;
		grid-template-columns: minmax(0, 1fr);
		gap: 6px;
	}
	.dt-form-messages:not(:has(:global(*))) {
		display: none;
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
	/* With a message in it, a sticky footer could hide the focused field. */
	.dt-failed {
		position: static;
	}
	.dt-form-delete {
		margin-inline: -10px auto;
		color: var(--_danger-text);
	}
</style>
