import { untrack } from 'svelte';
import { DAY_MINUTES } from '../../core/day.js';
import { isLong } from '../../core/span.js';
import { daysShown } from '../../layout/by-day.js';
import { segmentOn } from '../../layout/segments.js';
import type { CalendarContext } from '../context/context.js';
import { nowOnAxis } from '../grid/now-on-axis.js';
import { observeSize } from './observe-size.js';

const MORNING = 8 * 60;
const NEAR = 2 * 60;

/** The time to which a view is scrolled at first. */
export interface ScrollTarget {
	minute: number;
	isNow: boolean;
	/** Whether the app has asked for this time, which is then shown with nothing before it. */
	isExact?: boolean;
}

/**
 * An attachment that sets a view's initial scroll position once it is visible, and again when the
 * first events arrive, unless the user has scrolled, clicked or typed by then.
 */
export function initialScroll(
	context: CalendarContext,
	scrollTo: (target: ScrollTarget) => void,
	prefersEvents: () => boolean = () => !!context.props.readOnly
): (scroller: HTMLElement) => () => void {
	const { engine } = context;
	const isFindingLink = $derived(!!engine.features.get('routing')?.link.pendingId);
	return (scroller) => {
		let done = false;
		const open = (): void =>
			untrack(() => {
				if (done || !scroller.clientHeight) return;
				// Until the style sheet has arrived, there is nothing to scroll.
				if (getComputedStyle(scroller).overflowX === 'visible') return;
				const target = scrollTargetOf(context, prefersEvents());
				scrollTo(target);
				done = !isFindingLink && ((target.isNow && !prefersEvents()) || engine.events.isLoaded);
			});
		$effect(() => {
			void [engine.events.isLoaded, isFindingLink];
			open();
		});
		const listeners = new AbortController();
		const { signal } = listeners;
		for (const type of ['wheel', 'pointerdown', 'keydown'] as const) {
			scroller.addEventListener(type, () => (done = true), { passive: true, signal });
		}
		const stop = observeSize(scroller, open);
		return () => {
			stop();
			listeners.abort();
		};
	};
}

/**
 * Chooses a linked event, else `scrollTime`, else the present if today is shown, else the earliest event, else the
 * morning. With `prefersEvents`, the present counts only if an event starts near that hour.
 */
export function scrollTargetOf(
	{ appearance, engine }: CalendarContext,
	prefersEvents: boolean
): ScrollTarget {
	const { zone } = engine.display;
	const { from, to, dayStart } = engine.limits;
	const onAxis = (minute: number): number => (minute < dayStart ? minute + DAY_MINUTES : minute);
	const linked = engine.events.byId(engine.selection.ids[0]);
	if (linked && !isLong(linked))
		return { minute: onAxis(zone.minuteOf(+linked.start)), isNow: false };
	if (appearance.scrollTime !== undefined)
		return { minute: onAxis(appearance.scrollTime), isNow: false, isExact: true };
	const { day: today, minute, isInHours } = nowOnAxis(engine);
	const showsNow = isInHours && engine.view.days.includes(today);
	if (showsNow && !prefersEvents) return { minute, isNow: true };
	let earliest = Infinity;
	for (const event of engine.gridEvents) {
		const day = daysShown(event, zone, 0, dayStart).start;
		if (isLong(event) || !engine.view.days.includes(day)) continue;
		const piece = segmentOn(event, day, zone, dayStart);
		if (showsNow && Math.abs(piece.from - minute) < NEAR) return { minute, isNow: true };
		if (piece.to > from) earliest = Math.min(earliest, piece.from);
	}
	return { minute: earliest < to ? earliest : MORNING, isNow: false };
}
