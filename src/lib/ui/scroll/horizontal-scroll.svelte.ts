import { untrack } from 'svelte';
import { on } from 'svelte/events';
import type { Display } from '../../engine/options/display.svelte.js';
import { observeSize } from './observe-size.js';

/** How far a view is scrolled sideways, as a share of its width, so that a day in sight stays there. */
export class HorizontalScroll {
	readonly #display: Display;
	#share = 0;
	#apply: (() => void) | undefined;

	constructor(display: Display) {
		this.#display = display;
	}

	/** Scrolls to a share of the width, or will once the view can be seen. */
	goTo(share: number): void {
		this.#share = share;
		this.#apply?.();
	}

	/** Holds the place through changes of the content's width and direction, as an attachment. */
	hold(content: HTMLElement): () => void {
		const scroller = content.closest('[data-scroller]') as HTMLElement;
		let [width, left] = [0, 0];
		const apply = (this.#apply = (): void => {
			const sign = untrack(() => this.#display.dir) === 'rtl' ? -1 : 1;
			width = content.offsetWidth;
			scroller.scrollLeft = sign * this.#share * width;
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
				this.#share = Math.abs(left) / width;
			})
		];
		return () => {
			this.#apply = undefined;
			stops.forEach((stop) => stop());
		};
	}
}
