import { over, toHex, WHITE } from './color.js';
import { createPainter, type Painter } from './painter.js';
import { PALETTE_SIZE, spreadHues } from './palette.js';
import type { Theme } from './theme.svelte.js';

/** The colours of events under a theme; a page with only a date picker does without them. */
export class EventPaints {
	readonly #painter: Painter;
	readonly #palette: string[];

	constructor(theme: Theme) {
		this.#painter = $derived(
			createPainter(theme.reading, toHex(over(theme.accent, WHITE)), (value) =>
				theme.reject('the event colour', value)
			)
		);
		this.#palette = $derived(spreadHues(theme.accent, PALETTE_SIZE, theme.dark));
	}

	/** Gives the nth automatic colour, which follows accent and mode and repeats after 15. */
	colorAt(index: number): string {
		return this.#palette.at(index % PALETTE_SIZE)!;
	}

	/** Declares `--_edge`, `--_fill` and `--_ink` for an event's colour, quieter for a past one. */
	paint(color: string, fallback?: string, quiet: boolean = false): string {
		return this.#painter(color, fallback, quiet);
	}
}
