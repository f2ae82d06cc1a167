import { show } from '../core/errors.js';
import type { TimelineEvent } from '../core/event.js';
import { generatePalette } from '../theme/palette.js';

/** How an adapter colours the events that have no colour of their own. */
export interface ColorOptions {
	/** Colours to hand out in order, one for each category, else title. */
	palette?: readonly string[];
	/** Colours by category, else title. */
	colorMap?: Readonly<Record<string, string>>;
	/** `true` for the fixed palette, or an accent to spread one from. */
	autoColor?: boolean | string;
}

/** Returns an event with its colour, or the same event if the options give it none. */
export type Colorer = <T>(event: TimelineEvent<T>) => TimelineEvent<T>;

/** Colours events as they leave an adapter; a key keeps its colour while the colorer lives. */
export function createColorer(options: ColorOptions = {}): Colorer {
	const colorMap = options.colorMap ?? {};
	const palette = paletteOf(options);
	const assigned = new Map<string, string>();

	function mapped(key: string | undefined): string | undefined {
		return key && Object.hasOwn(colorMap, key) ? colorMap[key] : undefined;
	}

	function automatic(key: string): string | undefined {
		if (palette.length && !assigned.has(key)) {
			assigned.set(key, palette[assigned.size % palette.length]);
		}
		return assigned.get(key);
	}

	return (event) => {
		if (event.color) return event;
		const { category, title } = event;
		const color = mapped(category) || mapped(title) || automatic(category || title);
		return color ? { ...event, color } : event;
	};
}

function paletteOf({ palette, autoColor }: ColorOptions): readonly string[] {
	if (palette && !Array.isArray(palette)) {
		throw new TypeError(`palette is ${show(palette)}, not a list of colours`);
	}
	if (palette?.length) return palette;
	return autoColor ? generatePalette(autoColor === true ? undefined : autoColor) : [];
}
