<!-- @component A small line icon in the current text colour. -->
<script lang="ts" module>
	const PATHS = {
		previous: 'M10 3.5 5.5 8l4.5 4.5',
		next: 'M6 3.5 10.5 8 6 12.5',
		up: 'M3.5 10 8 5.5l4.5 4.5',
		down: 'M3.5 6 8 10.5 12.5 6',
		calendar: 'M2.5 3.5h11v10h-11zm0 3.5h11M5.5 2v2.5m5-2.5v2.5',
		close: 'm4 4 8 8m0-8-8 8'
	};
</script>

<script lang="ts">
	interface Props {
		name?: keyof typeof PATHS;
		/** The outline of an icon that only one feature needs, on a grid of 16. */
		path?: string;
		size?: number;
	}

	let { name, path, size = 16 }: Props = $props();
</script>

<svg
	class={['dt-icon', (name === 'previous' || name === 'next') && 'dt-mirrors']}
	style:--_size="{size}px"
	viewBox="0 0 16 16"
	aria-hidden="true"
>
	<path d={name ? PATHS[name] : path} />
</svg>

<style>
	/* The class is repeated to override a page's rules for icons in buttons. */
	.dt-icon.dt-icon {
		all: unset;
		display: block;
		flex: none;
		width: var(--_size);
		height: var(--_size);
		fill: none;
		stroke: currentColor;
		stroke-width: 1.6;
		stroke-linecap: round;
		stroke-linejoin: round;
	}
	.dt-icon.dt-mirrors {
		scale: var(--_forward, 1) 1;
	}
</style>
