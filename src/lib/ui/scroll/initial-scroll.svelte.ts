import { untrack } from 'svelte';
import { isLong } from '../../core/span.js';
import { segmentOn } from '../../layout/segments.js';
import type { CalendarContext } from '../context/context.js';
import { observeSize } from './observe-size.js';

const MORNING = 8 * 60;

/** What a time axis opens on: a linked event, else now if today is shown, else the earliest event, else the morning. */
export interface ScrollTarget {
	minute: number;
	isNow: boolean;
}

/**
 * An attachment that scrolls a time axis to its opening once it can be seen, and again when the
 * first events arrive, unless the user has taken over by then.
 */
export function initialScroll(
	context: CalendarContext,
	scrollTo: (opening: ScrollTarget) => void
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
				const opening = scrollTargetOf(context);
				scrollTo(opening);
				done = !isFindingLink && (opening.isNow || engine.events.isLoaded);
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

/** The opening of a page that may never run a script: now only if there are events around it. */
export function staticScrollTarget(context: CalendarContext): ScrollTarget {
	const { zone, now } = context.engine.display;
	const isBusy = context.engine.visibleEvents.some(
		(event) => !isLong(event) && Math.abs(zone.minuteOf(+event.start) - zone.minuteOf(now)) < 120
	);
	return scrollTargetOf(context, isBusy);
}

function scrollTargetOf({ engine }: CalendarContext, mayBeNow: boolean = true): ScrollTarget {
	const { zone, now, today } = engine.display;
	const { from, to } = engine.limits;
	const linked = engine.events.byId(engine.selection.ids[0]);
	if (linked && !isLong(linked)) return { minute: zone.minuteOf(+linked.start), isNow: false };
	const minute = zone.minuteOf(now);
	if (mayBeNow && engine.view.days.includes(today) && minute >= from && minute <= to)
		return { minute, isNow: true };
	let earliest = Infinity;
	for (const event of engine.visibleEvents) {
		const day = zone.dayOf(+event.start);
		if (isLong(event) || !engine.view.days.includes(day)) continue;
		const piece = segmentOn(event, day, zone);
		if (piece.to > from) earliest = Math.min(earliest, piece.from);
	}
	return { minute: earliest < to ? earliest : MORNING, isNow: false };
}
