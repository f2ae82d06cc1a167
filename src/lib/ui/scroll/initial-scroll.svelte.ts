import { untrack } from 'svelte';
import { isLong } from '../../core/span.js';
import { Listening } from '../listening.js';
import { pieceOn } from '../../layout/pieces.js';
import type { Stage } from '../context/context.svelte.js';
import { observeSize } from './observe-size.js';

const MORNING = 8 * 60;

/** What a time axis opens on: a linked event, else now if today is shown, else the earliest event, else the morning. */
export interface Opening {
	minute: number;
	isNow: boolean;
}

/**
 * An attachment that scrolls a time axis to its opening once it can be seen, and again when the
 * first events arrive, unless the user has taken over by then.
 */
export function firstScroll(
	stage: Stage,
	scrollTo: (opening: Opening) => void
): (scroller: HTMLElement) => () => void {
	const { engine } = stage;
	return (scroller) => {
		let done = false;
		const open = (): void =>
			untrack(() => {
				if (done || !scroller.clientHeight) return;
				// Until the style sheet has arrived, there is nothing to scroll.
				if (getComputedStyle(scroller).overflowX === 'visible') return;
				const opening = openingOf(stage);
				scrollTo(opening);
				done = !engine.routing.sought && (opening.isNow || engine.events.loader.answered);
			});
		$effect(() => {
			void [engine.events.loader.answered, engine.routing.sought];
			open();
		});
		const listening = new Listening();
		for (const type of ['wheel', 'pointerdown', 'keydown'] as const) {
			listening.to(scroller, type, () => (done = true), { passive: true });
		}
		const stop = observeSize(scroller, open);
		return () => {
			stop();
			listening.stop();
		};
	};
}

/** The opening of a page that may never run a script: now only if there are events around it. */
export function staticOpening(stage: Stage): Opening {
	const { zone, now } = stage.engine.display;
	const isBusy = stage.engine.visibleEvents.some(
		(event) => !isLong(event) && Math.abs(zone.minuteOf(+event.start) - zone.minuteOf(now)) < 120
	);
	return openingOf(stage, isBusy);
}

function openingOf({ engine }: Stage, mayBeNow: boolean = true): Opening {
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
		const piece = pieceOn(event, day, zone);
		if (piece.to > from) earliest = Math.min(earliest, piece.from);
	}
	return { minute: earliest < to ? earliest : MORNING, isNow: false };
}
