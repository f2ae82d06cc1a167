<!-- @component Builds a theme string from a preset, colours and a font. -->
<script lang="ts">
	import { presets, type PresetName } from 'daytide';

	let { onchange }: { onchange: (theme: string) => void } = $props();

	const COLORS = [
		{ token: 'accent', label: 'Accent', first: '#e11d48' },
		{ token: 'bg', label: 'Background', first: '#fffaf2' },
		{ token: 'text', label: 'Text', first: '#2b2118' }
	];
	const FONTS = {
		'From the page': '',
		Sans: 'system-ui, sans-serif',
		Serif: 'Georgia, serif',
		Monospace: 'ui-monospace, monospace'
	};

	let preset = $state<PresetName>('auto');
	let tokens = $state<Record<string, string>>({ sans: '' });
	let status = $state('');
	let output: HTMLTextAreaElement;

	const theme = $derived.by(() => {
		const own = Object.entries(tokens).filter(([, value]) => value);
		const kept = presets[preset]
			.split(/(?<=;) /)
			.filter((line) => !own.some(([token]) => line.startsWith(`--dt-${token}:`)));
		return [...kept, ...own.map(([token, value]) => `--dt-${token}: ${value};`)].join(' ').trim();
	});

	function change(nextPreset: PresetName, nextTokens: Record<string, string>): void {
		[preset, tokens, status] = [nextPreset, nextTokens, ''];
		onchange(theme);
	}

	function set(token: string, value: string): void {
		change(preset, { ...tokens, [token]: value });
	}

	async function copy(): Promise<void> {
		try {
			await navigator.clipboard.writeText(theme);
			status = 'Copied.';
		} catch {
			output.select();
			status = 'The browser refused to copy. The text is selected for you.';
		}
	}
</script>

<label>
	Preset
	<select bind:value={() => preset, (name) => change(name, tokens)}>
		{#each Object.keys(presets) as name (name)}<option>{name}</option>{/each}
	</select>
</label>
{#each COLORS as { token, label, first } (token)}
	<div class="row">
		<label class="switch">
			<input
				type="checkbox"
				bind:checked={() => !!tokens[token], (on) => set(token, on ? first : '')}
			/>
			{label}
		</label>
		<!-- Without a default, hydration empties the value for a moment and Chromium warns. -->
		<input
			type="color"
			defaultValue={first}
			aria-label="{label} colour"
			class:unset={!tokens[token]}
			bind:value={() => tokens[token] || first, (color) => set(token, color)}
		/>
	</div>
{/each}
<label>
	Font
	<select bind:value={() => tokens.sans, (font) => set('sans', font)}>
		{#each Object.entries(FONTS) as [name, value] (name)}<option {value}>{name}</option>{/each}
	</select>
</label>
<textarea
	bind:this={output}
	aria-label="Theme string"
	placeholder="No theme: all comes from the page."
	rows="3"
	readonly
	value={theme}></textarea>
<div class="row">
	<button type="button" disabled={!theme} onclick={copy}>Copy theme</button>
	<button type="button" disabled={!theme} onclick={() => change('auto', { sans: '' })}>
		Reset
	</button>
</div>
<p role="status">{status}</p>

<style>
	.row {
		display: flex;
		align-items: center;
		gap: 6px;
	}
	.row > button,
	.switch {
		flex: 1;
	}
	.row > .switch {
		justify-content: start;
	}
	[type='color'] {
		inline-size: 44px;
		block-size: 28px;
		padding: 0;
		border: 0;
		background: none;
	}
	.unset {
		opacity: 0.25;
	}
	textarea {
		font:
			12px/1.5 ui-monospace,
			monospace;
		resize: none;
	}
</style>
