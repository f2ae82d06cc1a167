<!-- @component A required choice of one among a few, as a grid of chips. -->
<script lang="ts">
	interface Props {
		name: string;
		options: { value: string; label: string }[];
		value: string | undefined;
		/** The least width of a chip, in pixels. */
		width: number;
	}

	let { name, options, value = $bindable(), width }: Props = $props();
</script>

<div style:--width="{width}px">
	{#each options as option (option.value)}
		<label>
			<input type="radio" {name} value={option.value} required bind:group={value} />
			{option.label}
		</label>
	{/each}
</div>

<style>
	div {
		display: grid;
		grid-template-columns: repeat(var(--repeat, auto-fill), minmax(var(--width), 1fr));
		gap: 6px;
	}

	label {
		position: relative;
		display: grid;
		place-items: center;
		min-block-size: 40px;
		border-radius: 9px;
		background: var(--wash);
		font-size: 14px;
		font-variant-numeric: tabular-nums;
	}

	label:has(:checked) {
		background: var(--accent);
		color: var(--page);
		font-weight: 600;
	}

	input {
		position: absolute;
		inset: 0;
		inline-size: 100%;
		block-size: 100%;
		margin: 0;
		border-radius: inherit;
		outline-offset: 2px;
		appearance: none;
		cursor: pointer;
	}

	input:hover {
		box-shadow: inset 0 0 0 1px var(--accent);
	}

	@media (forced-colors: active) {
		input:checked {
			border: 3px solid;
		}
	}
</style>
