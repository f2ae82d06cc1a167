<!-- @component A text field with a list of suggestions under it. The focus stays in the field. -->
<script lang="ts" generics="V">
	import type { Snippet } from 'svelte';
	import type { HTMLInputAttributes } from 'svelte/elements';
	import { on } from 'svelte/events';
	import { selfAndAncestors } from '../../theme/page.js';
	import { windowOf } from '../frame/window-of.js';

	interface Props extends HTMLInputAttributes {
		label: string;
		options: readonly V[];
		open?: boolean;
		/** The index of the option that is highlighted before any arrow key, or -1 for none. */
		initial?: number;
		/** Text below the options, such as "No results". */
		note?: string;
		/** Returns `false` to keep the list open. */
		onpick: (option: V) => unknown;
		row: Snippet<[V]>;
	}

	let {
		label,
		options,
		open = $bindable(false),
		initial = -1,
		note = '',
		onpick,
		row,
		...attributes
	}: Props = $props();

	const MARGIN = 8;
	const id = $props.id();
	let input = $state.raw<HTMLInputElement>();
	/** Where the arrow keys have moved the highlight since the last typing. */
	let moved = $state<number>();
	const active = $derived(Math.min(moved ?? initial, options.length - 1));
	const isShown = $derived(open && (options.length > 0 || !!note));
	const hasList = $derived(isShown && options.length > 0);
	// A search field keeps its own role, for which ARIA has no `aria-expanded`.
	const isSearch = $derived(attributes.type === 'search');

	function close(): void {
		open = false;
		moved = undefined;
	}

	function pick(index: number): void {
		if (onpick(options[index]) !== false) close();
	}

	function onkeydown(key: KeyboardEvent): void {
		if (key.isComposing) return;
		const step = key.key === 'ArrowDown' ? 1 : key.key === 'ArrowUp' ? -1 : 0;
		if (step) {
			if (hasList) moved = Math.max(active + step, 0);
			open = true;
		} else if (key.key === 'Enter' && hasList && active >= 0) pick(active);
		else if (key.key === 'Escape' && isShown && !isSearch) close();
		else return key.key === 'Enter' && !isSearch ? close() : undefined;
		key.preventDefault();
		key.stopPropagation();
	}

	// These are on the field itself, so that they run before those of a dialog or form around it.
	function listen(field: HTMLInputElement): void {
		on(field, 'keydown', onkeydown);
		on(field, 'input', () => (moved = undefined));
		on(field, 'click', () => (open = true));
		on(field, 'blur', () => queueMicrotask(close));
	}

	function place(panel: HTMLElement): void {
		const box = input!.getBoundingClientRect();
		// Boxes are measured in window pixels, but CSS `zoom` scales the lengths that are set.
		const zoom = panel.currentCSSZoom ?? 1;
		const { visualViewport: viewport, innerHeight, document } = windowOf(panel);
		const below = (viewport ? viewport.offsetTop + viewport.height : innerHeight) - box.bottom;
		const isBelow = below > 240 || below > box.top;
		const { style } = panel;
		style.minWidth = `${box.width / zoom}px`;
		style.maxHeight = `${Math.min(((isBelow ? below : box.top) - 2 * MARGIN) / zoom, 340)}px`;
		const [width, height] = [panel.offsetWidth * zoom, panel.offsetHeight * zoom];
		const left = panel.matches(':dir(rtl)') ? box.right - width : box.left;
		const maxLeft = document.documentElement.clientWidth - width - MARGIN;
		style.left = `${Math.max(Math.min(left, maxLeft), MARGIN) / zoom}px`;
		style.top = `${(isBelow ? box.bottom + MARGIN : box.top - MARGIN - height) / zoom}px`;
	}

	function show(panel: HTMLElement): () => void {
		const follow = (): void => place(panel);
		panel.showPopover?.();
		$effect(() => {
			void [options, note];
			follow();
		});
		$effect(() => {
			const option = panel.querySelectorAll<HTMLElement>('[role=option]')[active];
			if (option)
				panel.scrollTop = option.offsetTop - (panel.clientHeight - option.offsetHeight) / 2;
		});
		const stops = [
			on(windowOf(panel), 'resize', follow),
			...[...selfAndAncestors(input!), panel.ownerDocument].map((node) =>
				on(node, 'scroll', follow)
			),
			// A press on the list must not take the focus from the field.
			on(panel, 'mousedown', (down) => down.preventDefault())
		];
		return () => stops.forEach((stop) => stop());
	}
</script>

<input
	bind:this={input}
	form=""
	autocomplete="off"
	role={isSearch ? undefined : 'combobox'}
	aria-label={label}
	aria-autocomplete="list"
	aria-expanded={isSearch ? undefined : hasList}
	aria-controls={hasList ? id : undefined}
	aria-activedescendant={hasList && active >= 0 ? `${id}-${active}` : undefined}
	{...attributes}
	{@attach listen}
/>
{#if isShown}
	<div class="dt-suggestions" popover="manual" tabindex="-1" data-part="suggestions" {@attach show}>
		{#if hasList}
			<div class="dt-options" role="listbox" {id} aria-label={label}>
				{#each options as option, index (index)}
					<!-- svelte-ignore a11y_click_events_have_key_events, a11y_interactive_supports_focus -->
					<div
						class="dt-option"
						role="option"
						id="{id}-{index}"
						aria-selected={index === active}
						onclick={() => pick(index)}
					>
						{@render row(option)}
					</div>
				{/each}
			</div>
		{/if}
		{#if note}<div class="dt-suggestions-note">{note}</div>{/if}
	</div>
{/if}

<style>
	.dt-suggestions {
		position: fixed;
		inset: 0 auto auto 0;
		box-sizing: border-box;
		width: max-content;
		max-width: min(400px, 100vw - 16px);
		margin: 0;
		padding: 4px;
		overflow: auto;
		border: 1px solid var(--_border-day);
		border-radius: 10px;
		background: var(--_solid);
		box-shadow: 0 12px 32px #0003;
		color: var(--_text);
		overscroll-behavior: contain;
		scrollbar-width: thin;
	}
	.dt-option,
	.dt-suggestions-note {
		box-sizing: border-box;
		display: flex;
		align-items: center;
		gap: 10px;
		min-height: var(--_control);
		padding: 4px 8px;
		border-radius: 6px;
	}
	.dt-option {
		cursor: pointer;

		@media (hover: hover) {
			&:hover {
				background: var(--_surface);
			}
		}
		&[aria-selected='true'] {
			outline: 2px solid transparent;
			outline-offset: -2px;
			background: color-mix(in srgb, var(--_accent) 12%, transparent);
		}
	}
	.dt-suggestions-note {
		color: var(--_text-2);
	}
</style>
