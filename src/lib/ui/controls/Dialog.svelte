<!-- @component A modal dialog that returns the focus when it closes. On phones it is a bottom sheet. -->
<script lang="ts">
	import type { Snippet } from 'svelte';
	import type { HTMLDialogAttributes } from 'svelte/elements';
	import { on } from 'svelte/events';
	import { dropSecondClick } from './double-click.js';
	import { focusReturn } from './restore-focus.js';
	import { observeSize } from '../scroll/observe-size.js';

	interface Props extends Omit<HTMLDialogAttributes, 'onclose'> {
		label: string;
		/** Rises from the bottom edge, as wide as the screen. */
		sheet?: boolean;
		/** Pixels. */
		width?: number;
		/** Called on Escape or a click outside. The dialog stays open until it is unmounted. */
		ondismiss: (how: 'escape' | 'outside') => void;
		children: Snippet;
	}

	let { label, sheet, width = 320, ondismiss, children, ...attributes }: Props = $props();

	let isSuspended = false;

	function open(dialog: HTMLDialogElement): () => void {
		const root = dialog.getRootNode() as Document | ShadowRoot;
		const opener = root.activeElement as HTMLElement | null;
		const restoreFocus = focusReturn(dialog, opener);
		// Apps test their pages in jsdom, which has neither modals nor observers.
		if (dialog.showModal) dialog.showModal();
		else dialog.open = true;
		dialog.querySelector<HTMLElement>('[data-first]')?.focus();
		dropSecondClick(dialog);
		const parent = dialog.parentElement as HTMLElement;
		let isOutside = false;
		// An invisible modal would freeze the page, so it is closed while its parent is hidden.
		const follow = (): void => {
			if (isSuspended === ((isSuspended ? parent : dialog).checkVisibility?.() === false)) return;
			isSuspended = !isSuspended;
			dialog[isSuspended ? 'close' : 'showModal']();
		};
		// A closed <details> hides without a change of size.
		const observer = globalThis.IntersectionObserver && new IntersectionObserver(follow);
		for (const element of [dialog, parent]) observer?.observe(element);
		const stops = [
			() => observer?.disconnect(),
			observeSize(parent, follow),
			// The content fills the dialog, so a press on the dialog itself is on its backdrop.
			on(dialog, 'mousedown', (down) => {
				isOutside = down.target === dialog;
				if (isOutside) down.preventDefault();
			}),
			on(dialog, 'click', ({ target }) => isOutside && target === dialog && ondismiss('outside')),
			// Stops a swipe on the backdrop from scrolling the page, as `touch-action` has no effect there.
			on(
				dialog,
				'touchmove',
				(move) =>
					move.target === dialog && move.cancelable && !move.touches[1] && move.preventDefault(),
				{ passive: false }
			),
			// Escape must not close an outer dialog too. Typing in a shadow root must not trigger the page's shortcuts.
			on(dialog, 'keydown', (key) => {
				const isText = 'host' in root && !key.ctrlKey && !key.metaKey;
				if (key.key === 'Escape' || isText) key.stopPropagation();
			})
		];
		return () => {
			for (const stop of stops) stop();
			dialog.close?.();
			dropSecondClick(dialog);
			restoreFocus();
		};
	}

	function oncancel(cancel: Event): void {
		cancel.preventDefault();
		ondismiss('escape');
	}
</script>

<dialog
	{...attributes}
	class={['dt-dialog', sheet && 'dt-sheet']}
	style:--_width="{width}px"
	aria-label={label}
	{oncancel}
	onclose={({ currentTarget }) => currentTarget.isConnected && !isSuspended && ondismiss('escape')}
	{@attach open}
>
	<div class="dt-dialog-body">{@render children()}</div>
</dialog>

<style>
	.dt-dialog.dt-dialog {
		all: revert;
		position: fixed;
		inset: 0;
		box-sizing: border-box;
		width: var(--_width);
		max-width: calc(100vw - 24px);
		max-height: calc(100dvh - 24px);
		margin: auto;
		padding: 0;
		overflow: auto;
		border: 1px solid var(--_border-day);
		border-radius: 14px;
		outline: 0;
		background: var(--_solid);
		box-shadow: 0 20px 50px #0004;
		color: var(--_text);
		overscroll-behavior: contain;
		/* Leaves room for a sticky header or footer. */
		scroll-padding-block: 8px 76px;
		user-select: text;

		&::backdrop {
			all: revert;
			background: #0003;
		}
	}
	.dt-dialog.dt-sheet {
		width: 100%;
		max-width: none;
		margin-bottom: 0;
		border-width: 1px 0 0;
		border-radius: 16px 16px 0 0;
	}
	.dt-dialog-body {
		display: grid;
		grid-template-columns: minmax(0, 1fr);
		gap: 8px;
		padding: 16px 16px max(16px, env(safe-area-inset-bottom));
	}
</style>
