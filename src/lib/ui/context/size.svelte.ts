import type { OptionReader } from '../../engine/options/option-reader.svelte.js';
import { windowOf } from '../frame/window-of.js';
import { observeSize } from '../scroll/observe-size.js';
import { watchPrinting } from '../scroll/printing.js';
import type { SharedProps } from './props.js';

const MIN_ZOOM = 24;
const MAX_ZOOM = 240;
const NARROW_CALENDAR = 480;
const NARROW_SCREEN = '(max-width: 767.98px)';
/** The width of an A4 or Letter sheet in portrait, within its margins. */
const PRINTED_WIDTH = 690;

/** The size of a calendar on its page, and how far its time axis is zoomed. All values are pixels. */
export class Size {
	/** Whether the root has been measured. Until then, the markup must match the server's. */
	measured = $state(false);
	/**
	 * The root's width, limited to a sheet's width in print. It is 0 on the server and while hidden.
	 */
	readonly width: number;
	/** Whether the page is being printed. */
	printing = $state(false);
	/** How many times larger than usual the page's root font size makes text; at least 1. */
	textScale = $state(1);
	/** The root's height before the view was drawn. */
	firstHeight = 0;
	/** The height of a view's sticky header. As a CSS variable it would restyle every event. */
	headHeight = $state(0);
	/** Whether the layout for phones is on. */
	readonly mobile: boolean;

	readonly #onzoom: ((hourHeight: number) => void) | undefined;
	#hourHeight: number;
	#screenWidth = $state(0);
	#isNarrow = $state(false);

	constructor(
		props: Pick<SharedProps, 'mobile' | 'hourHeight'>,
		reader: OptionReader,
		onzoom?: (hourHeight: number) => void
	) {
		const hourHeight = reader.number('hourHeight', () => props.hourHeight, 56, [8, 1000]);
		this.#hourHeight = $derived(
			props.hourHeight ? hourHeight() : Math.round(hourHeight() * this.textScale)
		);
		this.#onzoom = onzoom;
		this.width = $derived(Math.min(this.#screenWidth, this.printing ? PRINTED_WIDTH : Infinity));
		this.mobile = $derived(typeof props.mobile === 'boolean' ? props.mobile : this.#isNarrow);
	}

	get hourHeight(): number {
		return this.#hourHeight;
	}

	/** Follows the size of the root, until the returned function is called. */
	observe(root: HTMLElement, isEmpty: boolean): () => void {
		this.measured = true;
		if (isEmpty) this.firstHeight = root.clientHeight;
		const listeners = new AbortController();
		const { signal } = listeners;
		watchPrinting(root, (isPrinting) => (this.printing = isPrinting), signal);
		const screen = windowOf(root).matchMedia?.(NARROW_SCREEN);
		const measure = (): void => {
			// A printed sheet is as narrow as a phone, but printing must not switch to the phone layout.
			if (this.printing) return;
			const width = (this.#screenWidth = root.clientWidth);
			this.#isNarrow = !!screen?.matches || (width > 0 && width < NARROW_CALENDAR);
		};
		screen?.addEventListener?.('change', measure, { signal });
		const stop = observeSize(root, measure);
		return () => {
			stop();
			listeners.abort();
		};
	}

	/** Sets the hour height within the zoom limits. An `hourHeight` prop outside those limits extends them. */
	zoomTo(hourHeight: number): void {
		const [min, max] = [Math.min(MIN_ZOOM, this.#hourHeight), Math.max(MAX_ZOOM, this.#hourHeight)];
		this.#hourHeight = Math.round(Math.min(Math.max(hourHeight, min), max) * 10) / 10;
		this.#onzoom?.(this.#hourHeight);
	}
}
