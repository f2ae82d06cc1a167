<!-- @component A panel beside its anchor. It closes when the anchor scrolls away, and returns the focus to it. -->
<script lang="ts">
	import { untrack, type Snippet } from 'svelte';
	import { on } from 'svelte/events';
	import { keepBeside } from './keep-beside.js';
	import { focusReturn } from './restore-focus.js';
	import { observeSize } from '../scroll/observe-size.js';

	interface Props {
		anchor: HTMLElement;
		label: string;
		onclose: () => void;
		children: Snippet;
	}

	let { anchor, label, onclose, children }: Props = $props();

	function open(panel: HTMLElement): () => void {
		const opener = untrack(() => anchor);
		const restoreFocus = focusReturn(panel, opener);
		const stopPlacing = keepBeside(panel, opener, 4);
		if (!panel.matches(':focus-within')) panel.focus({ preventScroll: true });
		let wasVisible = false;
		// In an iframe, the outer page may have to scroll past the anchor to show the whole panel.
		const observer =
			globalThis.IntersectionObserver &&
			new IntersectionObserver(
				(entries) =>
					entries.at(-1)?.isIntersecting ? (wasVisible = true) : wasVisible && onclose(),
				{ root: opener.ownerDocument }
			);
		observer?.observe(opener);
		const stops = [
			stopPlacing,
			() => observer?.disconnect(),
			// WebKit sends no `toggle` when a modal dialog hides a popover.
			observeSize(panel, () => wasVisible && !panel.offsetHeight && onclose()),
			// Svelte's delegated handler could run after the listener of a dialog around the calendar.
			on(panel, 'keydown', onkeydown),
			restoreFocus
		];
		return () => stops.forEach((stop) => stop());
	}

	function onkeydown(key: KeyboardEvent): void {
		if (key.key !== 'Escape' || key.defaultPrevented) return;
		key.preventDefault();
		key.stopPropagation();
		onclose();
	}
</script>

<div
	class="dt-popover"
	popover="auto"
	role="dialog"
	aria-label={label}
	tabindex="-1"
	ontoggle={({ newState }) => newState === 'closed' && onclose()}
	{@attach open}
>
	{@render children()}
</div>

<style>
	.dt-popover {
		position: fixed;
		inset: 0 auto auto 0;
		width: max-content;
		max-width: calc(100vw - 16px);
		max-height: min(420px, 100dvh - 16px);
		margin: 0;
		padding: 6px;
		overflow: auto;
		border: 1px solid var(--_border-day);
		border-radius: 12px;
		outline: 0;
		background: var(--_solid);
		box-shadow: 0 12px 32px #0003;
		color: var(--_text);
		overscroll-behavior: contain;
	}
</style>
