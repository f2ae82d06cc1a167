<!-- @component The toolbar's title as a button that opens a date picker, which is loaded on first use. -->
<script lang="ts">
	import Button from '../../ui/controls/Button.svelte';
	import Icon from '../../ui/controls/Icon.svelte';
	import { getCalendarContext } from '../../ui/context/context.js';

	let { text }: { text: string } = $props();

	const { engine, size } = getCalendarContext();
	const { display, notices } = engine;
	let JumpPicker = $state.raw<typeof import('./JumpPicker.svelte').default>();
	let anchor = $state.raw<HTMLElement>();

	async function toggle(button: HTMLElement): Promise<void> {
		anchor = anchor ? undefined : button;
		try {
			JumpPicker ??= (await import('./JumpPicker.svelte')).default;
		} catch {
			anchor = undefined;
			notices.refuse(display.labels.pickerFailed);
		}
	}
</script>

<div class="dt-jump">
	<Button
		look="bare"
		data-part="title"
		title={display.labels.goToDate}
		aria-haspopup="dialog"
		aria-expanded={!!anchor}
		onclick={({ currentTarget }) => toggle(currentTarget)}
	>
		{text}{#if !size.mobile}<span class="dt-jump-mark">
				<Icon name="down" size={12} />
			</span>{/if}
	</Button>
</div>
{#if anchor && JumpPicker}<JumpPicker {anchor} onclose={() => (anchor = undefined)} />{/if}

<style>
	.dt-jump > :global(.dt-button.dt-button.dt-button) {
		flex: 0 1 auto;
		min-width: var(--_target);
		min-height: var(--_target);
		padding-inline: 6px;
		white-space: normal;
	}
	.dt-jump-mark {
		color: var(--_text-3);

		@media print {
			display: none;
		}
	}
</style>
