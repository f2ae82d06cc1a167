<!-- @component The root of a calendar or of a view alone: its theme, size, notices and life. -->
<script lang="ts">
	import { untrack, type Snippet } from 'svelte';
	import type { HTMLAttributes } from 'svelte/elements';
	import { listenToUndoKeys } from '../../features/editing/undo-keys.js';
	import EventLook from '../events/EventLook.svelte';
	import { observeSize } from '../scroll/observe-size.js';
	import { provideStage, type Stage } from '../context/context.svelte.js';
	import ThemeRoot from '../../theme/ThemeRoot.svelte';
	import Announcer from './Announcer.svelte';
	import Notices from './Notices.svelte';
	import ScopeDialog from '../../features/editing/ScopeDialog.svelte';
	import { readHeight } from './root-size.js';

	interface Props {
		stage: Stage;
		attributes: HTMLAttributes<HTMLDivElement>;
		header?: Snippet;
		/** Dialogs, which stand outside the view and its gestures. */
		dialogs?: Snippet;
		children: Snippet;
	}

	let { stage, attributes, header, dialogs, children }: Props = $props();

	const { engine, props: given, theme, prerendered } = untrack(() => stage);
	const { display, events, reader } = engine;
	engine.edits.asksScope = true;
	provideStage(untrack(() => stage));
	const height = reader.one(
		() => readHeight(given.height),
		() => '600px'
	);
	const radius = reader.number('borderRadius', () => given.borderRadius, 12, [0, 999]);

	$effect.pre(() => {
		untrack(() => engine.start());
		return () => engine.destroy();
	});

	function measure(root: HTMLElement): () => void {
		stage.measured = true;
		if (!prerendered) stage.firstHeight = root.clientHeight;
		return observeSize(root, () => (stage.width = root.clientWidth));
	}
</script>

<ThemeRoot
	{theme}
	role="region"
	aria-label={display.labels.calendar}
	lang={display.formats.locale}
	{...attributes}
	class={['dt-calendar', attributes.class]}
	style={`--_height:${height()};--_radius:${radius()}px;${attributes.style ?? ''}`}
	dir={display.dir}
	data-part="calendar"
	data-mobile={stage.mobile ? '' : undefined}
	{@attach measure}
	{@attach (root) => (given.readOnly ? undefined : listenToUndoKeys(root, stage))}
>
	{@render header?.()}
	<div class="dt-view" aria-busy={events.loading || undefined}>
		<!-- In the browser the view waits, within one frame, for colours and width, and is drawn once. -->
		{#if prerendered || stage.measured}<EventLook>{@render children()}</EventLook>{/if}
		{#if events.loading}
			<div class="dt-loading" role="progressbar" aria-label={display.labels.loading}></div>
		{/if}
	</div>
	<Notices />
	{@render dialogs?.()}
	{#if engine.edits.question}<ScopeDialog question={engine.edits.question} />{/if}
	<Announcer />
</ThemeRoot>

<style>
	:global(.dt-calendar) {
		--_line: 20px;
		--_lane: calc(var(--_line) + 2px);
		--_control-radius: min(7px, var(--_radius));
		position: relative;
		isolation: isolate;
		box-sizing: border-box;
		display: flex;
		flex-direction: column;
		width: 100%;
		min-width: 0;
		height: var(--_height);
		padding: 0;
		overflow: clip;
		border: 1px solid var(--_border-day);
		border-radius: var(--_radius);
		print-color-adjust: exact;

		@media print {
			height: auto;
			break-inside: avoid;
		}
	}
	:global(.dt-calendar[data-mobile]) {
		--_control: 44px;
		font-size: 14px;
	}
	/* A tablet keeps the dense view, and gets a phone's toolbar buttons, notices and dialogs. */
	@media (pointer: coarse) {
		:global(.dt-calendar > :not(.dt-view)) {
			--_control: 44px;
			--_target: 44px;
		}
	}
	:global(.dt-calendar[hidden]) {
		display: none;
	}
	.dt-view {
		position: relative;
		display: flex;
		flex: 1 1 auto;
		flex-direction: column;
		min-height: 0;
		white-space: normal;
	}
	.dt-view.dt-view::before {
		content: none;
	}
	/* It waits before it shows, so that a quick answer causes no flicker. */
	.dt-loading {
		position: absolute;
		z-index: 5;
		inset: 0 0 auto;
		height: 2px;
		background: var(--_accent);
		animation: dt-load 1.2s 0.25s ease-in-out infinite backwards;

		@media (prefers-reduced-motion: reduce) {
			animation: none;
		}
	}
	@keyframes dt-load {
		from {
			transform: translateX(-50%) scaleX(0);
		}
		50% {
			transform: scaleX(0.4);
		}
		to {
			transform: translateX(50%) scaleX(0);
		}
	}
</style>
