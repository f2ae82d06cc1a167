<!-- @component What was saved and what went wrong, over the foot of the view, so that nothing on screen moves. -->
<script lang="ts">
	import { OfflineError } from '../../core/errors.js';
	import { getStage } from '../context/context.svelte.js';
	import { keepOffFocus } from './keep-off-focus.js';
	import Notice from './Notice.svelte';
	import Toast from '../../features/editing/Toast.svelte';

	const REFUSAL_MS = 5000;
	const stage = getStage();
	const { display, drag, edits, events, reader, routing } = stage.engine;
	const { labels } = $derived(display);
	// An app that takes `onerror` decides for itself what to say of unreadable events.
	const unreadable = $derived(
		stage.props.onerror ? [] : events.warnings.filter((warning) => warning instanceof Error)
	);
	let dismissed = $state.raw<string[]>([]);
	const problems = $derived(reader.problems.slice(0, 3).map(({ message }) => message));
	const more = $derived(unreadable.length > 1 ? ` (${labels.nMore(unreadable.length - 1)})` : '');
	const faults = $derived([...problems, ...unreadable.slice(0, 1).map(({ message }) => message)]);

	// There may be events to read under a failed load's notice, so it can be put away for this period.
	let knownFailure = $state<string>();
	$effect(() => {
		if (!events.error) knownFailure = undefined;
	});

	// A fault that was mended and comes back is news again.
	$effect(() => {
		if (dismissed.some((message) => !faults.includes(message)))
			dismissed = dismissed.filter((message) => faults.includes(message));
	});

	$effect(() => {
		if (!edits.setback) return;
		const timer = setTimeout(() => (edits.setback = undefined), REFUSAL_MS);
		return () => clearTimeout(timer);
	});

	// An alert that stays as it is says nothing more.
	async function reload(): Promise<void> {
		await events.refresh();
		if (events.error) stage.announce(labels.loadFailed);
	}
</script>

<div class="dt-notices" {@attach keepOffFocus}>
	{#each faults as message, index (index)}
		{#if !dismissed.includes(message)}
			<Notice
				message={index < problems.length ? message : message + more}
				ondismiss={() => (dismissed = [...dismissed, message])}
			/>
		{/if}
	{/each}
	{#if routing.gone}<Notice
			message={labels.eventGone}
			ondismiss={() => (routing.gone = false)}
		/>{/if}
	{#if events.error && events.error.message !== knownFailure}
		{@const isOffline = events.error instanceof OfflineError}
		<Notice
			title={isOffline ? undefined : labels.loadFailed}
			message={isOffline ? labels.offline : events.error.message}
			onretry={reload}
			ondismiss={() => (knownFailure = events.error?.message)}
		/>
	{/if}
	{#each drag.mode === 'none' ? edits.failures.list.slice(-3) : [] as failure (failure)}
		<Notice
			title={labels.saveFailed}
			message={failure.message}
			onretry={failure.retry}
			ondismiss={() => edits.failures.remove(failure)}
		/>
	{/each}
	{#if drag.violations.length}
		<div class="dt-verdict" data-severity={drag.valid ? 'warning' : 'error'}>
			{(drag.violations.find(({ severity }) => severity === 'error') ?? drag.violations[0]).message}
		</div>
	{:else if edits.setback && drag.mode === 'none'}
		<Notice message={edits.setback.message} polite ondismiss={() => (edits.setback = undefined)} />
	{:else if edits.saved && !edits.saving && drag.mode === 'none'}
		<Toast saved={edits.saved} />
	{/if}
</div>

<style>
	/* Sticky, so that they are seen also when the calendar is taller than the window. */
	.dt-notices {
		position: sticky;
		z-index: 6;
		bottom: 0;
		display: flex;
		flex: none;
		flex-direction: column;
		align-items: center;
		justify-content: end;
		gap: 6px;
		height: 0;
		padding-inline: 12px;
		translate: 0 calc(-14px - var(--_lift, 0px));
		pointer-events: none;

		@media print {
			display: none;
		}
	}
	.dt-verdict {
		padding: 6px 14px;
		border: 1px solid var(--_border-day);
		border-radius: 16px;
		background: var(--_solid);
		box-shadow: 0 6px 20px #0002;
		font-weight: 500;
	}
	.dt-verdict[data-severity='error'] {
		color: var(--_danger-text);
	}
</style>
