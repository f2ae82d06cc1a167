import { show } from '../core/errors.js';
import type { EventInput } from '../core/event.js';
import { generatePalette } from '../theme/palette.js';

/** How an adapter colours the events that have no colour of their own. */
export interface ColorOptions {
	/** Colours to assign in order, one for each category, else title. */
	palette?: readonly string[];
	/** Colours by category, else title. */
	colorMap?: Readonly<Record<string, string>>;
	/** `true` for the fixed palette, or an accent to generate one from. */
	autoColor?: boolean | string;
}

type Fields = Partial<EventInput<unknown>>;

/** Returns an event with the colours that `ColorOptions` give to it and to its overrides. */
export type Colorer = <E extends Fields>(event: E) => E;

/** Returns the colour that a `colorMap` has for an event's category, else for its title. */
export function mappedColor(map: ColorOptions['colorMap'], event: Fields): string | undefined {
	const get = (key: Fields['title']): string | undefined =>
		key && map && Object.hasOwn(map, key) ? map[key] : undefined;
	return get(event.category) || get(event.title);
}

/** Makes a colorer. It assigns the palette in the order of `all`, whichever range loads first. */
export function createColorer(options: ColorOptions = {}, all: Iterable<Fields> = []): Colorer {
	const { colorMap, palette, autoColor } = options;
	if (palette && !Array.isArray(palette)) {
		throw new TypeError(`palette is ${show(palette)}, not a list of colours`);
	}
	const colors = palette?.length
		? palette
		: autoColor && generatePalette(autoColor === true ? undefined : autoColor);
	const assigned = new Map<string, string>();

	function colorOf(event: Fields): string | undefined {
		const mapped = mappedColor(colorMap, event);
		if (mapped || !colors) return mapped;
		const key = event.category || event.title || '';
		if (!assigned.has(key)) assigned.set(key, colors[assigned.size % colors.length]);
		return assigned.get(key);
	}

	const colorer: Colorer = (event) => {
		if (event.color || !(colors || colorMap)) return event;
		const color = colorOf(event);
		return mapOverrides(color ? { ...event, color } : event, (patch) => {
			const own = patch.color || colorOf({ ...event, ...patch });
			return own === color ? patch : { ...patch, color: own };
		});
	};
	if (colors) for (const event of all) colorer(event);
	return colorer;
}

/** Removes the colours that a colorer gave to an event or its `source`, so that they are not stored. */
export function withoutAddedColors<E extends Fields>(
	event: E,
	source: Fields | undefined,
	colorer: Colorer
): E {
	if (!source || source.color) return event;
	const shown = colorer(source);
	function strip<P extends Fields>(part: P, added: Fields['color']): P {
		const { color, ...rest } = part;
		const { category, title } = { ...event, ...part };
		const isAdded =
			color && (color === added || color === colorer<Fields>({ category, title }).color);
		return isAdded ? (rest as P) : part;
	}
	return mapOverrides(strip(event, shown.color), (patch, key) =>
		source.overrides?.[key]?.color ? patch : strip(patch, shown.overrides?.[key]?.color)
	);
}

function mapOverrides<E extends Fields>(event: E, map: (patch: Fields, key: string) => Fields): E {
	if (!event.overrides) return event;
	const entries = Object.entries(event.overrides).map(([key, patch]) => [
		key,
		patch && map(patch, key)
	]);
	return { ...event, overrides: Object.fromEntries(entries) };
}
