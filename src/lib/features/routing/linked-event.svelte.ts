import { untrack } from 'svelte';
import { dayToIso, type Day } from '../../core/day.js';
import { daysOf, rangeOfDays } from '../../core/span.js';
import type { Engine } from '../../engine/engine.svelte.js';
import { fetchEvent } from '../../engine/events/fetch-event.js';

/** How many days before and after the link's date to search, as the event may have moved. */
const REACH_DAYS = 366;

/** Finds the event that a route names and shows it, or reports that it no longer exists. */
export class LinkedEvent<T> {
	/** The id of the event while it is being looked for. */
	pendingId = $state<string>();
	/** The id of the event if it was not found. */
	missingId = $state<string>();

	readonly #engine: Engine<T>;
	readonly #onsettle: () => void;

	/** `onsettle` is called after the search has changed the day or the selection. */
	constructor(engine: Engine<T>, onsettle: () => void) {
		this.#engine = engine;
		this.#onsettle = onsettle;
	}

	/** Selects an event and starts looking for it, or with no id clears the selection. */
	open(id: string | undefined): void {
		const { selection } = this.#engine;
		if (id) selection.select(id);
		else selection.clear();
		this.pendingId = id;
		this.missingId = undefined;
	}

	run(): void {
		const { display, events, notices } = this.#engine;
		$effect(() => {
			const id = this.pendingId;
			if (!id || events.loading || !events.isLoaded || events.error) return;
			const controller = new AbortController();
			untrack(() => void this.#find(id, controller.signal));
			return () => controller.abort();
		});
		// The event may still arrive, such as when the `events` prop starts empty.
		const hasArrived = $derived(!!this.missingId && !!events.byId(this.missingId));
		$effect(() => {
			const id = this.missingId;
			if (!id) return;
			if (!hasArrived) return notices.post({ kind: 'problem', message: display.labels.eventGone });
			untrack(() => {
				this.open(id);
				this.#onsettle();
			});
		});
	}

	async #find(id: string, signal: AbortSignal): Promise<void> {
		const { selection, view } = this.#engine;
		const day = await this.#dayOf(id, signal);
		if (signal.aborted) return;
		this.pendingId = undefined;
		if (!selection.has(id)) return;
		if (day === undefined) {
			this.missingId = id;
			selection.clear();
		} else {
			if (!view.days.includes(day)) view.goTo(dayToIso(day));
			selection.reveal(day);
		}
		this.#onsettle();
	}

	async #dayOf(id: string, signal: AbortSignal): Promise<Day | undefined> {
		const { events, view } = this.#engine;
		const { days, focus } = view;
		const range = rangeOfDays({ start: focus - REACH_DAYS, end: focus + REACH_DAYS }, events.zone);
		// A server may reject such a wide range. The event is then treated as missing.
		const event =
			events.byId(id) ?? (await fetchEvent(id, range, this.#engine, signal).catch(() => []))[0];
		if (!event) return;
		const { start, end } = daysOf(event, events.zone);
		return days.find((day) => day >= start && day < end) ?? start;
	}
}
