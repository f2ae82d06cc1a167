import { untrack } from 'svelte';
import { on } from 'svelte/events';
import type { Display } from '../../engine/options/display.svelte.js';
import { observeSize } from './observe-size.js';

/** Keeps a horizontal scroll position as a fraction of the width, so that it survives a resize or zoom. */
export class HorizontalScroll {
	readonly #display: Display;
	#fraction = 0;
	#apply: (() => void) | undefined;

	constructor(display: Display) {
		this.#display = display;
	}

	/** Scrolls to a fraction of the width. A hidden view scrolls once it is shown. */
	goTo(fraction: number): void {
		this.#fraction = fraction;
		this.#apply?.();
	}

	/** An attachment that restores the position when the content's width or direction changes. */
	hold(content: HTMLElement): () => void {
		const scroller = content.closest('[data-scroller]') as HTMLElement;
		let [width, left] = [0, 0];
		const apply = (this.#apply = (): void => {
			const sign = untrack(() => this.#display.dir) === 'rtl' ? -1 : 1;
			width = content.offsetWidth;
			scroller.scrollLeft = sign * this.#fraction * width;
			left = scroller.scrollLeft;
		});
		$effect.pre(() => {
			void this.#display.dir;
			apply();
		});
		const stops = [
			observeSize(content, () => content.offsetWidth === width || apply()),
			// The browser also scrolls when the content shrinks, which is not the user's choice.
			on(scroller, 'scroll', () => {
				if (scroller.scrollLeft === left || content.offsetWidth !== width) return;
				left = scroller.scrollLeft;
				this.#fraction = Math.abs(left) / width;
			})
		];
		return () => {
			this.#apply = undefined;
			stops.forEach((stop) => stop());
		};
	}
}
