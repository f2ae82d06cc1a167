<!-- @component A panel beside the element that opened it, which gets the focus back; it closes when that leaves sight. -->
<script lang="ts">
	import { untrack, type Snippet } from 'svelte';
	import { on } from 'svelte/events';
	import { selfAndAncestors } from '../../theme/page.js';
	import { focusReturn } from './restore-focus.js';
	import { observeSize } from '../scroll/observe-size.js';

	interface Props {
		anchor: HTMLElement;
		label: string;
		onclose: () => void;
		children: Snippet;
	}

	let { anchor, label, onclose, children }: Props = $props();

	const MARGIN = 8;

	function place(panel: HTMLElement, opener: HTMLElement): void {
		if (!opener.isConnected) return;
		const box = opener.getBoundingClientRect();
		// Boxes are measured in the window's pixels, and placed in the zoomed ones of CSS.
		const zoom = panel.currentCSSZoom ?? 1;
		const [width, height] = [panel.offsetWidth * zoom, panel.offsetHeight * zoom];
		const fit = (at: number, size: number, room: number): number =>
			Math.max(Math.min(at, room - size - MARGIN), MARGIN) / zoom;
		const below = box.bottom + 4 + height + MARGIN <= innerHeight || box.top - height < MARGIN;
		panel.style.top = `${fit(below ? box.bottom + 4 : box.top - height - 4, height, innerHeight)}px`;
		panel.style.left = `${fit(box.left + (box.width - width) / 2, width, document.documentElement.clientWidth)}px`;
	}

	function open(panel: HTMLElement): () => void {
		const opener = untrack(() => anchor);
		const giveBack = focusReturn(panel, opener);
		const follow = (): void => place(panel, opener);
		panel.showPopover?.();
		follow();
		if (!panel.matches(':focus-within')) panel.focus({ preventScroll: true });
		let wasInSight = false;
		const onsight = (entries: IntersectionObserverEntry[]): void => {
			if (entries.at(-1)?.isIntersecting) wasInSight = true;
			else if (wasInSight) onclose();
		};
		// In an iframe, the page around it may have to scroll past the opener to show all of the panel.
		const sight =
			globalThis.IntersectionObserver &&
			new IntersectionObserver(onsight, { root: opener.ownerDocument });
		sight?.observe(opener);
		const stops = [
			() => sight?.disconnect(),
			// WebKit sends no `toggle` when a modal dialog hides a popover.
			observeSize(panel, () => wasInSight && !panel.offsetHeight && onclose()),
			on(window, 'resize', follow),
			// On each, since a scroll inside a shadow root does not reach the window.
			...[...selfAndAncestors(opener), opener.ownerDocument].map((node) =>
				on(node, 'scroll', follow)
			),
			// On the panel itself, since a delegated handler may run after a host dialog's listener.
			on(panel, 'keydown', onkeydown)
		];
		return () => {
			for (const stop of stops) stop();
			giveBack();
		};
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
