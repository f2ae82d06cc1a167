<!-- @component The grids, times, presets and buttons of a picker, with their keyboard. -->
<script lang="ts">
	import { flushSync, untrack } from 'svelte';
	import Button from '../ui/controls/Button.svelte';
	import Grid from './Grid.svelte';
	import type { Picker } from './picker.svelte.js';
	import { hasTime } from './points.js';
	import Presets from './Presets.svelte';
	import type { DatePickerProps } from './props.js';
	import Times from './Times.svelte';

	interface Props {
		picker: Picker;
		given: DatePickerProps;
		autofocus?: boolean;
		onpick?: () => void;
		/** Given in a popover or sheet. */
		onclose?: () => void;
		sheet?: boolean;
	}

	let { picker, given, autofocus, onpick, onclose, sheet }: Props = $props();

	const { setup, cursor } = untrack(() => picker);
	const labels = $derived(setup.display.labels);
	const timed = $derived(hasTime(setup.granularity()));
	const staysOpen = $derived(timed || setup.mode() === 'multiple');
	let panel: HTMLElement;

	function focusCell(): void {
		const box = onclose && panel?.closest('.dt-popover, dialog');
		panel
			?.querySelector<HTMLElement>('[tabindex="0"], select')
			?.focus({ preventScroll: !!box && box.scrollHeight <= box.clientHeight });
	}

	function picked(): void {
		onpick?.();
		if (!staysOpen) onclose?.();
	}

	/** Acts, then puts the focus on the current cell, as the one that had it may be gone. */
	function act(action: () => unknown): void {
		action();
		flushSync();
		focusCell();
	}

	// A fieldset disables the form controls in it, which cells are not.
	const isOff = (): boolean => !!given.disabled || !!panel.closest('fieldset:disabled');

	function select(day: number): void {
		if (!isOff()) act(() => picker.select(day) && picked());
	}

	function onkeydown(key: KeyboardEvent): void {
		const target = key.target as HTMLElement;
		if (key.altKey || key.ctrlKey || key.metaKey || isOff()) return;
		if (key.key === 'Escape' && cursor.level !== cursor.base) act(() => cursor.zoom(cursor.base));
		else if (key.key === 'Escape' && picker.anchor !== undefined && !onclose) picker.cancel();
		else if (key.key === 'Tab' && onclose) {
			const stops = [...panel.querySelectorAll<HTMLElement>('*')].filter(
				(one) => one.tabIndex >= 0 && !one.matches(':disabled')
			);
			if (key.shiftKey) stops.reverse();
			if (target !== stops.at(-1)) return;
			stops[0].focus();
		} else if (!target.matches('[role=gridcell]')) return;
		else if (key.key === 'Enter' || key.key === ' ') target.click();
		else if (cursor.press(key)) {
			act(() => {
				picker.hovered = undefined;
				picker.message = picker.reason(setup.unit(cursor.day, cursor.level).start) ?? '';
			});
		} else return;
		key.preventDefault();
	}

	$effect(() => {
		if (!autofocus) return;
		const before = panel.getRootNode() as Document;
		// A popover or dialog around the panel opens after this effect, and takes the focus itself.
		queueMicrotask(() => before.activeElement?.matches('.dt-field-text') || focusCell());
	});
</script>

<!-- svelte-ignore a11y_no_static_element_interactions -->
<div class="dt-panel" bind:this={panel} {onkeydown}>
	{#if setup.granularity() !== 'time'}
		<div class="dt-grids">
			{#each cursor.pages as page, index (index)}
				<Grid {picker} {given} {page} {index} {select} {act} />
			{/each}
		</div>
	{/if}
	{#if timed}<Times {picker} onpick={picked} />{/if}
	{#if given.presets?.length && setup.granularity() !== 'time'}
		<Presets {picker} presets={given.presets} onpick={picked} />
	{/if}
	<div class="dt-reason" role="status">{picker.message}</div>
	<div class="dt-spoken" aria-live="polite">
		{picker.anchor === undefined ? '' : labels.chooseEnd}
	</div>
	{@render given.footer?.(picker.valueOf(setup.points()))}
	{#if onclose}
		<div class="dt-actions">
			<Button data-part="clear" onclick={() => picker.offer([]) && picked()}>{labels.clear}</Button>
			{#if staysOpen}<Button look="primary" onclick={onclose}>
					{labels.finish}
				</Button>{:else if sheet}<Button onclick={onclose}>{labels.close}</Button>{/if}
		</div>
	{/if}
</div>

<style>
	.dt-panel {
		display: grid;
		grid-template-columns: minmax(0, 1fr);
	}
	.dt-grids {
		position: relative;
		display: flex;
		flex-wrap: wrap;
		gap: 8px 20px;
	}
	.dt-spoken {
		position: absolute;
		width: 1px;
		height: 1px;
		overflow: clip;
		clip-path: inset(50%);
	}
	/* It stays in sight where months are stacked and scroll. */
	.dt-reason {
		position: sticky;
		bottom: 0;
		background: var(--_solid);
		contain: inline-size;
		padding-inline: 6px;
		color: var(--_text-2);
		font-size: 12px;
	}
	/* A sheet grows upwards, so a message would move the days under the thumb. */
	:global(.dt-sheet) .dt-reason {
		min-height: 1lh;
	}
	.dt-reason:has(~ .dt-actions) {
		bottom: calc(var(--_control) + 8px);
	}
	.dt-actions {
		position: sticky;
		bottom: 0;
		background: var(--_solid);
		display: flex;
		justify-content: space-between;
		margin-bottom: -4px;
		padding-block: 4px;
	}
	/* On a phone that lies on its side, the days take the whole height and the rest stands beside them. */
	@media (height < 480px) and (width >= 520px) {
		.dt-panel:has(> .dt-grids ~ .dt-actions) {
			grid-template-columns: minmax(0, auto) fit-content(230px);
			column-gap: 16px;

			.dt-grids {
				grid-row: span 5;

				> :global(*) {
					flex-basis: 230px;
				}
			}
			.dt-actions {
				grid-area: 5 / 2;
				min-width: 110px;
				align-self: end;
			}
		}
	}
</style>
