<script lang="ts">
	let { onchoose }: { onchoose: (charset: string) => void } = $props();

	const CHARSETS = {
		'windows-1252': 'Western European',
		'windows-1250': 'Central European',
		'windows-1251': 'Cyrillic',
		'windows-1253': 'Greek',
		'windows-1254': 'Turkish',
		'windows-1255': 'Hebrew',
		'windows-1256': 'Arabic',
		gbk: 'Simplified Chinese',
		big5: 'Traditional Chinese',
		shift_jis: 'Japanese',
		'euc-kr': 'Korean',
		'utf-16le': 'UTF-16',
		'utf-16be': 'UTF-16, big-endian'
	};
</script>

<label>
	This file is not UTF-8. Read it as
	<select onchange={({ currentTarget }) => onchoose(currentTarget.value)}>
		<option value="utf-8">Choose an encoding</option>
		{#each Object.entries(CHARSETS) as [charset, name] (charset)}
			<option value={charset}>{name}</option>
		{/each}
	</select>
</label>

<style>
	label {
		display: flex;
		flex-wrap: wrap;
		align-items: center;
		gap: 8px;
		font-size: 13px;
	}

	select {
		min-block-size: 44px;
		padding-inline: 10px;
		border: 0;
		border-radius: 10px;
		background: var(--wash);
		color: inherit;
		font: inherit;
	}
</style>
