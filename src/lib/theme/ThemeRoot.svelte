<!-- @component The root element, which resolves a theme and sets its tokens for everything inside. -->
<script lang="ts">
	import { untrack, type Snippet } from 'svelte';
	import type { HTMLAttributes } from 'svelte/elements';
	import { splitStatements } from './declarations.js';
	import { selfAndAncestors } from './page.js';
	import type { Theme } from './theme.svelte.js';

	interface Props extends HTMLAttributes<HTMLDivElement> {
		theme: Theme;
		children?: Snippet;
	}

	let { theme, children, class: className, style, ...attributes }: Props = $props();

	const statements = $derived(splitStatements(style ?? '').map((statement) => `${statement};`));
	const userStyle = $derived(statements.join(''));
	// Sizes and private properties are left out, because they change on every frame of a zoom.
	const colorInputs = $derived(
		JSON.stringify([
			className,
			attributes['data-theme'],
			statements.filter((one) => /^(--(?!_)|color|background|font)/i.test(one))
		])
	);

	function resolve(root: HTMLElement): void {
		void colorInputs;
		theme.resolve(
			root,
			untrack(() => userStyle)
		);
	}

	function watch(root: HTMLElement): () => void {
		const pageColors = (): string =>
			selfAndAncestors(root)
				.slice(1)
				.map((ancestor) => getComputedStyle(ancestor).backgroundColor)
				.join();
		const atMount = pageColors();
		let stop: (() => void) | undefined;
		let mounted = true;
		const frame = requestAnimationFrame(async () => {
			// An app may attach the root or turn dark just after mounting, which must not flash.
			if (pageColors() !== atMount) resolve(root);
			await new Promise((afterPaint) => setTimeout(afterPaint));
			// If this fails, the browser logs it, and the calendar keeps its present colours.
			const watcher = await import('./watcher.js').catch(() => undefined);
			if (mounted) stop = watcher?.watchPage(root, theme, () => userStyle);
		});
		return () => {
			mounted = false;
			cancelAnimationFrame(frame);
			stop?.();
		};
	}
</script>

<div
	{...attributes}
	class={['dt-root', className]}
	style={theme.style(userStyle)}
	data-scheme={theme.resolved || theme.dark ? (theme.dark ? 'dark' : 'light') : undefined}
	{@attach resolve}
	{@attach watch}
>
	{@render children?.()}
</div>

<style>
	/* The fallbacks apply until the theme is resolved: in a server's HTML, and with scripts off. */
	.dt-root {
		/*
		 * Near black or near white, whichever is readable on --dt-bg. color-mix() weights by alpha, so
		 * a transparent background leaves only the inherited colour.
		 */
		--_on-bg: rgb(
			from
				color-mix(
					in srgb,
					oklch(from var(--dt-bg) clamp(0.25, (0.58 - l) * 999, 0.94) 0 0 / round(alpha)) 99%,
					currentColor
				)
				r g b / 1
		);
		--_page: oklch(from var(--_text) clamp(0.18, (0.58 - l) * 999, 1) 0 0 / 1);
		--_solid: rgb(from color-mix(in srgb, var(--_bg) 99.9%, var(--_page)) r g b / 1);

		--_bg: var(--dt-bg, transparent);
		--_text: var(--dt-text, var(--_on-bg, currentColor));
		--_text-2: var(--dt-text-2, color-mix(in srgb, var(--_text) 80%, var(--_solid)));
		--_text-3: var(--dt-text-3, color-mix(in srgb, var(--_text) 68%, var(--_solid)));
		--_surface: var(--dt-surface, color-mix(in srgb, var(--_text) 5%, var(--_solid)));
		--_border: var(--dt-border, color-mix(in srgb, var(--_text) 7%, transparent));
		--_border-day: var(--dt-border-day, color-mix(in srgb, var(--_text) 13%, transparent));
		--_scrollbar: var(--dt-scrollbar, color-mix(in srgb, var(--_text) 22%, transparent));

		--_accent: var(--dt-accent, #2563eb);
		--_accent-text: color-mix(in srgb, var(--_accent) 60%, var(--_text));
		--_accent-dim: var(--dt-accent-dim, color-mix(in srgb, var(--_accent) 14%, var(--_solid)));
		--_today-bg: var(--dt-today-bg, color-mix(in srgb, var(--_accent) 4%, var(--_solid)));
		--_glow: var(--dt-glow, color-mix(in srgb, var(--_accent) 30%, transparent));
		--_btn-text: var(--dt-btn-text, oklch(from var(--_accent) clamp(0, (0.6 - l) * 999, 1) 0 0));
		--_danger: var(--dt-danger, #dc2626);
		--_danger-text: color-mix(in srgb, var(--_danger) 65%, var(--_text));

		--_hm-empty: var(--dt-hm-empty, var(--_surface));
		--_hm-low: var(--dt-hm-low, color-mix(in srgb, var(--_accent) 25%, var(--_solid)));
		--_hm-mid: var(--dt-hm-mid, color-mix(in srgb, var(--_accent) 50%, var(--_solid)));
		--_hm-high: var(--dt-hm-high, color-mix(in srgb, var(--_accent) 75%, var(--_solid)));
		--_hm-max: var(--dt-hm-max, var(--_accent));

		/* With no token this is invalid, which makes `font-family` inherit. */
		--_sans: var(--dt-sans);
		--_serif: var(--dt-serif);

		color: var(--_text);
		background-color: var(--_bg);
		font-family: var(--_sans);
	}
	:global(.dt-root) {
		--_control: 30px;
		--_target: var(--_control);
		--_forward: 1;
		box-sizing: border-box;
		font-size: max(13px, 0.8125rem);
		font-style: normal;
		font-weight: 400;
		font-variant-numeric: tabular-nums;
		letter-spacing: normal;
		line-height: 1.4;
		overflow-wrap: normal;
		text-align: start;
		text-indent: 0;
		text-shadow: none;
		text-transform: none;
		white-space: normal;
		word-break: normal;
		word-spacing: normal;
	}
	:global(.dt-root[dir='rtl']) {
		--_forward: -1;
	}
	/*
	 * Resets the page's element rules. The `:is()` has the specificity of four element names, which
	 * beats those rules but loses to an app's class or `data-part` selector.
	 */
	:global(:where(.dt-root [class^='dt-']:not(.dt-event)):is(*, a a a a)) {
		box-sizing: border-box;
		margin: 0;
		padding: 0;
		border: 0;
		border-radius: 0;
		background: none;
		color: inherit;
		font-family: inherit;
		font-size: inherit;
		font-weight: inherit;
		line-height: inherit;
	}
</style>
