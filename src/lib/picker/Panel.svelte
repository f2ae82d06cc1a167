<!-- @component The grids, times, presets and buttons of a picker, with their keyboard. -->
<script lang="ts">
	import { flushSync, untrack } from 'svelte';
	import { toPlainError } from '../core/errors.js';
	import Button from '../ui/controls/Button.svelte';
	import Grid from './Grid.svelte';
	import type { PickerPreset } from './options.js';
	import type { Picker } from './picker.svelte.js';
	import { hasTime } from './points.js';
	import { presetLabel, presetPoints } from './presets.js';
	import type { DatePickerProps } from './props.js';
	import Times from './Times.svelte';

	interface Props {
		picker: Picker;
		options?: DatePickerProps;
		autofocus?: boolean;
		onpick?: () => void;
		/** Set when the panel is in a popover or sheet. */
		onclose?: () => void;
		sheet?: boolean;
	}

	let { picker, options = {}, autofocus, onpick, onclose, sheet }: Props = $props();

	const { config, cursor } = untrack(() => picker);
	const labels = $derived(config.display.labels);
	const timed = $derived(hasTime(config.granularity()));
	const staysOpen = $derived(timed || config.mode() === 'multiple');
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

	/** Runs an action and then focuses the current cell, because the focused one may be gone. */
	function keepFocus(action: () => unknown): void {
		action();
		flushSync();
		focusCell();
	}

	// Cells are not form controls, so a disabled fieldset does not disable them by itself.
	const isDisabled = (): boolean => !!options.disabled || !!panel.closest('fieldset:disabled');

	function select(day: number): void {
		if (!isDisabled()) keepFocus(() => picker.select(day) && picked());
	}

	function applyPreset(preset: PickerPreset): void {
		try {
			if (picker.pick(presetPoints(picker, preset))) picked();
		} catch (thrown) {
			picker.message = toPlainError(thrown).message;
		}
	}

	function onkeydown(key: KeyboardEvent): void {
		const target = key.target as HTMLElement;
		if (key.altKey || key.ctrlKey || key.metaKey || isDisabled()) return;
		if (key.key === 'Escape' && cursor.level !== cursor.base)
			keepFocus(() => cursor.zoom(cursor.base));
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
			keepFocus(() => {
				picker.hovered = undefined;
				picker.message = picker.errorOf(config.unit(cursor.day, cursor.level).start) ?? '';
			});
		} else return;
		key.preventDefault();
	}

	$effect(() => {
		if (!autofocus) return;
		const rootNode = panel.getRootNode() as Document;
		// A popover or dialog around the panel opens after this effect, and takes the focus itself.
		queueMicrotask(() => rootNode.activeElement?.matches('.dt-field-text') || focusCell());
	});
</script>

<!-- svelte-ignore a11y_no_static_element_interactions -->
<div class="dt-panel" bind:this={panel} {onkeydown}>
	{#if config.granularity() !== 'time'}
		<div class="dt-grids">
			{#each cursor.pages as page, index (index)}
				<Grid {picker} {options} {page} {index} {select} {keepFocus} />
			{/each}
		</div>
	{/if}
	{#if timed}<Times {picker} onpick={picked} />{/if}
	{#if options.presets?.length && config.granularity() !== 'time'}
		<div class="dt-presets">
			{#each options.presets as preset, index (index)}
				<Button
					look="outline"
					data-part="preset"
					disabled={options.disabled}
					onclick={() => applyPreset(preset)}
				>
					{presetLabel(preset, labels)}
				</Button>
			{/each}
		</div>
	{/if}
	<div class="dt-reason" role="status">{picker.message}</div>
	<div class="dt-announcement" aria-live="polite">
		{picker.anchor === undefined ? '' : labels.chooseEnd}
	</div>
	{@render options.footer?.(picker.toValue(config.points()))}
	{#if onclose}
		<div class="dt-actions">
			<Button data-part="clear" onclick={() => picker.pick([]) && picked()}>{labels.clear}</Button>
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
	.dt-presets {
		contain: inline-size;
		display: flex;
		flex-wrap: wrap;
		gap: 6px;
		padding-block: 6px 2px;
		font-size: max(12px, 0.75rem);
	}
	.dt-announcement {
		position: absolute;
		width: 1px;
		height: 1px;
		overflow: clip;
		clip-path: inset(50%);
	}
	/* This stays visible when stacked months scroll. */
	.dt-reason {
		position: sticky;
		bottom: 0;
		background: var(--_solid);
		contain: inline-size;
		padding-inline: 6px;
		color: var(--_text-2);
		font-size: max(12px, 0.75rem);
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
	/* On a phone in landscape, the days take the whole height and the rest goes beside them. */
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
