<!-- @component A dialog beside the selected event that leaves the page usable. -->
<script lang="ts">
	import type { Snippet } from 'svelte';
	import { on } from 'svelte/events';
	import { selfAndAncestors } from '../../../theme/page.js';
	import { focusReturn } from '../../../ui/controls/restore-focus.js';
	import { windowOf } from '../../../ui/frame/window-of.js';
	import { observeSize } from '../../../ui/scroll/observe-size.js';
	import { findAnchor, placeBeside } from '../beside.js';

	interface Props {
		label: string;
		/** Keeps the card open while one of its actions asks a question in another dialog. */
		isBusy: boolean;
		/** Is called on Escape, and when a press or the focus goes elsewhere. */
		ondismiss: () => void;
		children: Snippet;
	}

	let { label, isBusy, ondismiss, children }: Props = $props();

	function open(card: HTMLDialogElement): () => void {
		const page = card.ownerDocument;
		const anchor = findAnchor(card);
		const opener = (card.getRootNode() as Document | ShadowRoot).activeElement as HTMLElement;
		const giveBack = focusReturn(card, opener);
		let box: DOMRect | undefined;
		const follow = (): void => {
			// A view may remove the event's element or give it to another event. The card then stays put.
			if (anchor?.isConnected && anchor.matches('[data-selected]'))
				box = anchor.getBoundingClientRect();
			placeBeside(card, box);
		};
		const dismissIfOutside = (event: Event): void => {
			if (!isBusy && !event.composedPath().includes(card)) ondismiss();
		};
		const onkeydown = (key: KeyboardEvent): void => {
			if (key.key !== 'Escape' || key.defaultPrevented) return;
			// The key must not also close a dialog around the calendar.
			key.preventDefault();
			key.stopPropagation();
			ondismiss();
		};
		card.showPopover?.();
		follow();
		card.focus({ preventScroll: true });
		const stops = [
			observeSize(card, follow),
			on(windowOf(card), 'resize', follow),
			...[...selfAndAncestors(anchor ?? card), page].map((node) => on(node, 'scroll', follow)),
			on(page, 'pointerdown', dismissIfOutside, { capture: true }),
			on(card, 'keydown', onkeydown),
			on(card, 'focusout', ({ relatedTarget }) => {
				if (relatedTarget && !card.contains(relatedTarget as Node))
					queueMicrotask(() => !isBusy && card.isConnected && ondismiss());
			})
		];
		return () => {
			for (const stop of stops) stop();
			giveBack();
		};
	}
</script>

<dialog
	class="dt-card"
	popover="manual"
	tabindex="-1"
	aria-label={label}
	data-part="editor"
	{@attach open}
>
	{@render children()}
</dialog>

<style>
	.dt-card.dt-card {
		all: revert;
		position: fixed;
		inset: 0 auto auto 0;
		box-sizing: border-box;
		display: grid;
		grid-template-columns: minmax(0, 1fr);
		gap: 8px;
		width: min(27em, 100vw - 24px);
		max-height: min(44em, 100dvh - 24px);
		margin: 0;
		padding: 16px;
		overflow: auto;
		border: 1px solid var(--_border-day);
		border-radius: 14px;
		outline: 0;
		background: var(--_solid);
		box-shadow:
			0 2px 6px #0001,
			0 16px 44px #0003;
		color: var(--_text);
		overscroll-behavior: contain;
		user-select: text;

		&::backdrop {
			all: revert;
		}
		@media print {
			display: none;
		}
	}
</style>
