import { createSubscriber } from 'svelte/reactivity';
import type { OptionReader } from '../../engine/options/option-reader.svelte.js';
import { observeSize } from '../scroll/observe-size.js';
import type { SharedProps } from './props.js';

const MIN_ZOOM = 24;
const MAX_ZOOM = 240;
const NARROW_CALENDAR = 480;
const NARROW_SCREEN = '(max-width: 767.98px)';

const followScreen = /* @__PURE__ */ createSubscriber((update) => {
	const query = globalThis.matchMedia?.(NARROW_SCREEN);
	query?.addEventListener?.('change', update);
	return () => query?.removeEventListener?.('change', update);
});

/** The size of a calendar on its page, and how far its time axis is zoomed. All values are pixels. */
export class Size {
	/** Whether the root has been measured. Until then, the markup must match the server's. */
	measured = $state(false);
	/** 0 on the server and while the calendar is hidden. */
	width = $state(0);
	/** The root's height before the view was drawn. */
	firstHeight = 0;
	/** The height of a view's sticky header. As a CSS variable it would restyle every event. */
	headHeight = $state(0);
	/** Whether the layout for phones is on. */
	readonly mobile: boolean;

	readonly #onzoom: ((hourHeight: number) => void) | undefined;
	#hourHeight: number;

	constructor(
		props: Pick<SharedProps, 'mobile' | 'hourHeight'>,
		reader: OptionReader,
		onzoom?: (hourHeight: number) => void
	) {
		const hourHeight = reader.number('hourHeight', () => props.hourHeight, 56, [8, 1000]);
		this.#hourHeight = $derived(hourHeight());
		this.#onzoom = onzoom;
		this.mobile = $derived.by(() => {
			if (typeof props.mobile === 'boolean') return props.mobile;
			if (!this.measured) return false;
			followScreen();
			return (
				!!globalThis.matchMedia?.(NARROW_SCREEN).matches ||
				(this.width > 0 && this.width < NARROW_CALENDAR)
			);
		});
	}

	get hourHeight(): number {
		return this.#hourHeight;
	}

	/** Follows the size of the root, until the returned function is called. */
	observe(root: HTMLElement, isEmpty: boolean): () => void {
		this.measured = true;
		if (isEmpty) this.firstHeight = root.clientHeight;
		return observeSize(root, () => (this.width = root.clientWidth));
	}

	/** Zooms to an hour height. A prop outside the bounds widens them. */
	zoomTo(hourHeight: number): void {
		const [min, max] = [Math.min(MIN_ZOOM, this.#hourHeight), Math.max(MAX_ZOOM, this.#hourHeight)];
		this.#hourHeight = Math.round(Math.min(Math.max(hourHeight, min), max) * 10) / 10;
		this.#onzoom?.(this.#hourHeight);
	}
}
