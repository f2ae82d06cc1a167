import { DAY_MINUTES, localDay, type Day } from '../../core/day.js';
import type { Placement } from '../../core/event.js';
import { readHour } from '../../core/time-of-day.js';
import { getZone, type Zone } from '../../core/zone.js';
import type { Display } from '../../engine/options/display.svelte.js';
import type { OptionReader } from '../../engine/options/option-reader.svelte.js';
import { WIDTH_RANGE } from '../../engine/options/resources.svelte.js';
import type { SharedProps } from './props.js';

type Props = Pick<
	SharedProps,
	| 'slotDuration'
	| 'scrollTime'
	| 'maxEventStack'
	| 'secondTimezone'
	| 'maxEventsPerDay'
	| 'resourceWidth'
	| 'equalDays'
	| 'showNavigation'
> & { toolbar?: unknown };

/** The props that say how views are drawn, checked and with their defaults. */
export class Appearance {
	readonly secondZone: Zone | undefined;
	/** `Infinity` unless the prop sets a limit. */
	readonly maxEventsPerDay: number;
	/** `Infinity` unless the prop sets a limit. */
	readonly maxEventStack: number;
	/** Minutes between grid lines. */
	readonly slotDuration: number;
	/** The minute that a time grid opens on, if the prop sets one. */
	readonly scrollTime: number | undefined;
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
		const stack = reader.number('maxEventStack', () => props.maxEventStack, Infinity, [
			1,
			Infinity
		]);
		const slot = reader.number('slotDuration', () => props.slotDuration, 60, [5, DAY_MINUTES]);
		const scrollTime = reader.one(
			() =>
				(props.scrollTime ?? '') === '' ? undefined : readHour(props.scrollTime!, 'scrollTime'),
			() => undefined
		);
		this.maxEventStack = $derived(Math.floor(stack()));
		this.slotDuration = $derived(Math.round(slot()));
		this.scrollTime = $derived(scrollTime());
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
