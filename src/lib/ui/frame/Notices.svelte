<!-- @component The notices. They overlay the bottom of the view, so that the layout does not shift. -->
<script lang="ts">
	import { isNamed } from '../../core/errors.js';
	import { describeError } from '../../engine/error-text.js';
	import { getCalendarContext, type FeatureComponent } from '../context/context.js';
	import Notice from './Notice.svelte';

	let { root }: { root: HTMLElement | undefined } = $props();

	const REFUSAL_MS = 5000;
	const MAX_OF_A_KIND = 3;
	const { announcer, engine, props: given } = getCalendarContext();
	const { display, drag, events, features, notices, reader } = engine;
	const { labels } = $derived(display);
	const shown = $derived(
		(drag.mode === 'none' ? ['problem', 'failure', 'refusal'] : ['problem']).flatMap((kind) =>
			notices.list.filter((notice) => notice.kind === kind).slice(-MAX_OF_A_KIND)
		)
	);

	/** Shows a problem while it lasts. Once dismissed, it stays away until its message changes. */
	function showWhile(
		read: () => string | undefined,
		title?: () => string | undefined,
		retry?: () => unknown
	): void {
		const message = $derived(read());
		const heading = $derived(title?.());
		$effect(() =>
			message === undefined
				? undefined
				: notices.post({ kind: 'problem', title: heading, message, retry })
		);
	}

	for (let index = 0; index < MAX_OF_A_KIND; index++)
		showWhile(() => reader.problems[index]?.message);

	// An app with `onerror` reports invalid events itself.
	showWhile(() => {
		const [first, ...others] = given.onerror
			? []
			: events.warnings.filter((one) => one instanceof Error);
		return first && first.message + (others.length ? ` (${labels.nMore(others.length)})` : '');
	});

	showWhile(
		() =>
			isNamed(events.error, 'OfflineError')
				? labels.offline
				: events.error
					? describeError(events.error, labels)
					: undefined,
		() => (isNamed(events.error, 'OfflineError') ? undefined : labels.loadFailed),
		async () => {
			await events.refresh();
			// An alert that stays as it is would not be spoken again.
			if (events.error) announcer.say(labels.loadFailed);
		}
	);

	showWhile(
		() => (features.error ? labels.featureFailed : undefined),
		undefined,
		() => features.retry()
	);

	// The notice leaves out the technical detail, so the console gets it if the app does not.
	$effect(() => void (events.error && !given.onerror && console.info(events.error)));

	$effect(() => {
		const { refusal } = notices;
		if (!refusal) return;
		announcer.say(refusal.message);
		const timer = setTimeout(() => notices.dismiss(refusal), REFUSAL_MS);
		return () => clearTimeout(timer);
	});
</script>

<div class="dt-notices" {@attach features.get('gestures')?.avoidFocus}>
	{#each shown as notice (notice)}<Notice
			{notice}
			ondismiss={() => notices.dismiss(notice)}
		/>{/each}
	{#if root}
		{#each features.components<FeatureComponent>('Status') as Status (Status)}<Status
				{root}
			/>{/each}
	{/if}
</div>

<style>
	/* Sticky, so that they stay visible when the calendar is taller than the window. */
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
</style>
