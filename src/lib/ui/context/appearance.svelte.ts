import { localDay, type Day } from '../../core/day.js';
import type { Placement } from '../../core/event.js';
import { getZone, type Zone } from '../../core/zone.js';
import type { Display } from '../../engine/options/display.svelte.js';
import type { OptionReader } from '../../engine/options/option-reader.svelte.js';
import { WIDTH_RANGE } from '../../engine/options/resources.svelte.js';
import type { SharedProps } from './props.js';

type Props = Pick<
	SharedProps,
	'secondTimezone' | 'maxEventsPerDay' | 'resourceWidth' | 'equalDays' | 'showNavigation'
> & { toolbar?: unknown };

/** The props that say how views are drawn, checked and with their defaults. */
export class Appearance {
	readonly secondZone: Zone | undefined;
	/** `Infinity` unless the prop sets a limit. */
	readonly maxEventsPerDay: number;
	/** 0 unless the prop sets it. */
	readonly resourceWidth: number;
	/** Whether the user may leave the period on screen. */
	readonly canPage: boolean;

	readonly #display: Display;
	readonly #dimsPast: boolean;

	constructor(props: Props, { display, reader }: { display: Display; reader: OptionReader }) {
		const secondZone = reader.one(
			() => (props.secondTimezone ? getZone(props.secondTimezone) : undefined),
			() => undefined
		);
		const max = reader.number('maxEventsPerDay', () => props.maxEventsPerDay, Infinity, [
			0,
			Infinity
		]);
		const width = reader.number('resourceWidth', () => props.resourceWidth, 0, WIDTH_RANGE);
		this.secondZone = $derived(secondZone());
		this.maxEventsPerDay = $derived(Math.floor(max()));
		this.resourceWidth = $derived(width());
		this.canPage = $derived(props.showNavigation !== false || !!props.toolbar);
		this.#display = display;
		this.#dimsPast = $derived(!props.equalDays);
	}

	/** Whether a day is dimmed as past. */
	isPastDay(day: Day): boolean {
		return this.#dimsPast && day < this.#display.today;
	}

	/** Whether an event is dimmed as past. */
	isPast({ end, allDay }: Placement): boolean {
		const display = this.#display;
		return (
			this.#dimsPast && (allDay ? localDay(end) <= display.today : end.getTime() <= display.now)
		);
	}
}
