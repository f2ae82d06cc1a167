<!--
@component A list that builds only the items in sight, with spacers for the rest. The first, the
last and the pinned items are always built, and so are the neighbours of the pinned ones. The arrow
keys, Home and End therefore find their target in the DOM.
-->
<script lang="ts" generics="I">
	import { untrack, type Snippet } from 'svelte';
	import { getCalendarContext } from '../context/context.js';
	import { findListViewport } from './list-viewport.svelte.js';

	interface Props {
		items: readonly I[];
		keyOf: (item: I) => string | number;
		/** The indexes of the items to build wherever they are; -1 is ignored. */
		pinned: number[];
		/** How many rows an item has, from which its height is estimated. */
		rowsIn?: (item: I) => number;
		/** Whether anything in an item can take the focus. */
		isFocusable?: (item: I) => boolean;
		tag?: 'div' | 'tbody';
		role?: 'list';
		/** Must draw exactly one element, with no margin. */
		children: Snippet<[item: I, index: number]>;
	}

	let {
		items,
		keyOf,
		pinned,
		rowsIn = () => 1,
		isFocusable = () => true,
		tag = 'div',
		role,
		children
	}: Props = $props();

	const ROW_HEIGHT = 44;
	/** A server does not know what will be in sight, so it builds this many rows. */
	const SERVER_ROWS = 1000;
	const { size } = getCalendarContext();
	const viewport = findListViewport();
	const measured = new Map<string | number, number>();
	/** Each item's height, measured or estimated. `follow` corrects it in place. */
	const heights = $derived.by(() => {
		const [key, rows] = [keyOf, rowsIn];
		return items.map((item) => measured.get(key(item)) ?? rows(item) * ROW_HEIGHT);
	});
	let from = $state(0);
	let to = $state(untrack(() => (size.measured ? 0 : countForServer())));

	function countForServer(): number {
		let rows = 0;
		return items.findIndex((item) => (rows += rowsIn(item)) >= SERVER_ROWS) + 1 || items.length;
	}

	function focusableBeside(index: number, step: 1 | -1): number {
		do index += step;
		while (index in items && !isFocusable(items[index]));
		return index;
	}

	const built = $derived.by(() => {
		if (!viewport?.isVirtual) return items.map((item, index) => ({ item, index, gap: 0 }));
		const kept = new Set([
			items.length - 1,
			focusableBeside(items.length, -1),
			...[-1, ...pinned].flatMap((at) => [focusableBeside(at, -1), at, focusableBeside(at, 1)])
		]);
		const [first, end, sizes] = [from, to, heights];
		const entries: { item: I; index: number; gap: number }[] = [];
		let gap = 0;
		items.forEach((item, index) => {
			if ((index >= first && index < end) || kept.has(index)) {
				entries.push({ item, index, gap });
				gap = 0;
			} else gap += sizes[index];
		});
		return entries;
	});

	function follow(list: Element): (() => void) | undefined {
		void items;
		return viewport?.add((top, bottom, scale) => {
			list.querySelectorAll(':scope > :not(.dt-spacer)').forEach((element, at) => {
				const { item, index } = built[at];
				heights[index] = element.getBoundingClientRect().height / scale;
				measured.set(keyOf(item), heights[index]);
			});
			let [first, end, offset] = [0, 0, list.getBoundingClientRect().top];
			for (const height of heights) {
				if (offset >= bottom) break;
				end++;
				offset += height * scale;
				if (offset <= top) first++;
			}
			const hasChanged = first !== from || end !== to;
			[from, to] = [first, end];
			return hasChanged;
		});
	}
</script>

<svelte:element this={tag} class={tag === 'div' ? 'dt-list' : 'dt-tbody'} {role} {@attach follow}>
	{#each built as { item, index, gap } (keyOf(item))}
		{#if gap && tag === 'tbody'}
			<tr class="dt-spacer dt-tr" aria-hidden="true" style:height="{gap}px">
				<td class="dt-td"></td>
			</tr>
		{:else if gap}
			<div class="dt-spacer" aria-hidden="true" style:height="{gap}px"></div>
		{/if}
		{@render children(item, index)}
	{/each}
</svelte:element>
