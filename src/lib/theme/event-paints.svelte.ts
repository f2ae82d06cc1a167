import { alphaOf, over, toHex, WHITE } from './color.js';
import { isSafeColor, paintInCss, paintOn } from './event-colors.js';
import { colorForKey } from './palette.js';
import { readsAllColors } from './read-color.js';
import type { Theme } from './theme.svelte.js';

/** The colours of events under a theme; a page with only a date picker does not load this. */
export class EventPaints {
	readonly #theme: Theme;
	/** Results by their input, which start afresh when the theme changes. */
	readonly #cache: Record<'automatic' | 'normal' | 'quiet', Map<string, string>>;

	constructor(theme: Theme) {
		this.#theme = theme;
		this.#cache = $derived.by(() => {
			void [theme.resolved, theme.accent, theme.dark];
			return { automatic: new Map(), normal: new Map(), quiet: new Map() };
		});
	}

	/** Returns the automatic colour of a category or title; with no key, it has the accent's hue. */
	automatic(key: string = ''): string {
		const { automatic } = this.#cache;
		const { accent, dark } = this.#theme;
		if (!automatic.has(key)) automatic.set(key, colorForKey(`${key}`, accent, dark));
		return automatic.get(key)!;
	}

	/** Declares `--_edge`, `--_fill` and `--_ink` for a colour, or for `fallback` if it is unusable. */
	paint(color: string, fallback?: string, quiet: boolean = false): string {
		const cache = this.#cache[quiet ? 'quiet' : 'normal'];
		if (!cache.has(color)) cache.set(color, color && this.#declare(`${color}`.trim(), quiet));
		const accent = (): string => toHex(over(this.#theme.accent, WHITE));
		return cache.get(color) || this.paint(fallback || accent(), undefined, quiet);
	}

	#declare(color: string, quiet: boolean): string {
		const { resolved, warn } = this.#theme;
		if (isSafeColor(color)) {
			const rgb = resolved?.readColor(color);
			if (rgb && alphaOf(rgb) > 0) return paintOn(resolved!.internal.solid, rgb, quiet);
			if (!resolved || !readsAllColors()) return paintInCss(color, quiet);
		}
		if (color) warn('the event colour', color);
		return '';
	}
}
