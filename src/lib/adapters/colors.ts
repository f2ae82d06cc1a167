import { show } from '../core/errors.js';
import type { EventInput, TimelineEvent } from '../core/event.js';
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

	function mapped(key: string | null | undefined): string | undefined {
		return key && Object.hasOwn(colorMap, key) ? colorMap[key] : undefined;
	}

	function automatic(key: string): string | undefined {
		if (palette.length && !assigned.has(key)) {
			assigned.set(key, palette[assigned.size % palette.length]);
		}
		return assigned.get(key);
	}

	const colorOf = ({
		category,
		title
	}: Pick<EventInput, 'category' | 'title'>): string | undefined =>
		mapped(category) || mapped(title) || automatic(category || title || '');

	return (event) => {
		if (event.color) return event;
		const color = colorOf(event);
		const colored = mapOverrides(event, (patch) => {
			if (patch.color) return patch;
			const own = colorOf({ ...event, ...patch });
			return own === color ? patch : { ...patch, color: own };
		});
		return color ? { ...colored, color } : colored;
	};
}

/** An event that comes back to be stored, without the colours that the colorer lent to it or to `source`. */
export function withoutLentColors<T>(
	event: EventInput<T>,
	source: EventInput<T> | undefined,
	colorer: Colorer
): EventInput<T> {
	if (!source || source.color) return event;
	const lent = colorer(source as TimelineEvent<T>);
	const strip = <E extends Partial<EventInput<T>>>(part: E, was: EventInput['color']): E => {
		const { color, ...rest } = part;
		if (!color) return part;
		const looks = { ...event, ...rest, color: undefined, overrides: undefined } as TimelineEvent<T>;
		return color === was || color === colorer(looks).color ? (rest as E) : part;
	};
	return mapOverrides<T, EventInput<T>>(strip(event, lent.color), (patch, key) =>
		source.overrides?.[key]?.color ? patch : strip(patch, lent.overrides?.[key]?.color)
	);
}

function mapOverrides<T, E extends EventInput<T>>(
	event: E,
	change: (patch: Partial<EventInput<T>>, key: string) => Partial<EventInput<T>>
): E {
	if (!event.overrides) return event;
	const entries = Object.entries(event.overrides);
	const changed = entries.map(([key, patch]) => [key, patch && change(patch, key)]);
	const isSame = changed.every(([, patch], at) => patch === entries[at][1]);
	return isSame ? event : { ...event, overrides: Object.fromEntries(changed) };
}

function paletteOf({ palette, autoColor }: ColorOptions): readonly string[] {
	if (palette && !Array.isArray(palette)) {
		throw new TypeError(`palette is ${show(palette)}, not a list of colours`);
	}
	if (palette?.length) return palette;
	return autoColor ? generatePalette(autoColor === true ? undefined : autoColor) : [];
}
