import { untrack } from 'svelte';
import { on } from 'svelte/events';
import { dayToIso, type Day } from '../../core/day.js';
import { sameValue } from '../../core/equality.js';
import type { TimelineEvent } from '../../core/event.js';
import { readDay } from '../../core/read-time.js';
import type { CalendarRoute, RouteInput } from '../../core/route.js';
import { spanOf, touches } from '../../core/span.js';
import type { Engine, EngineHost } from '../../engine/engine.svelte.js';
import { readAddress, watchAddress, writeAddress } from './address-bar.js';
import { LinkedEvent } from './linked-event.svelte.js';

type Source = 'option' | 'address';

const MAX_UNCONFIRMED = 50;

/** Keeps a calendar in sync with the `route` option or the page's URL. */
export class Routing<T> {
	readonly link: LinkedEvent<T>;
	/** The last route that came from outside, such as from the Back button. */
	arrival = $state.raw<CalendarRoute>();

	readonly #engine: Engine<T>;
	/** The view and day to use if a route has none. */
	readonly #defaults: { view: string; day: Day | undefined };
	/**
	 * The initial URL's route. Props may have been set from it, and then do not count as defaults.
	 */
	readonly #firstAddress: CalendarRoute | undefined;
	/** The last route from each source. Receiving the same one again changes nothing. */
	readonly #received: Partial<Record<Source, CalendarRoute>> = {};
	/** The emitted routes that the router has not passed back yet. */
	#unconfirmed: CalendarRoute[] = [];
	/** Whether the user has clicked or gone back since the last route was emitted. */
	#hasUserActed = false;
	/** A route that the router already has, and that therefore is not emitted. */
	#known: CalendarRoute | undefined;
	/** The selected event as it was last seen, since paging may unload it. */
	#selected: TimelineEvent<T> | undefined;

	/** Applies the initial route at once, so that the first load and the server's HTML use it. */
	constructor(engine: Engine<T>) {
		const { options } = (this.#engine = engine);
		// Emitting a corrected link would add a history entry, and Back would then lead here again.
		this.link = new LinkedEvent(engine, () => (this.#known = this.current));
		this.#defaults = engine.view.requested;
		const address = options.syncUrl ? readAddress() : undefined;
		this.#firstAddress = options.view || options.currentDate ? address : undefined;
		// The server did not see the URL, and hydration must start from what it rendered.
		const route = options.route ?? (engine.prerendered ? undefined : address);
		if (!route || (!options.route && engine.hasStarted)) return;
		this.#go(this.#withDefaults(route), !!route.date);
		this.#received.option = this.#received.address = this.#asStated(route);
	}

	/** The route of what is on screen. */
	get current(): CalendarRoute {
		const { view, filters } = this.#engine;
		return withoutEmpty({
			view: view.view,
			date: dayToIso(view.focus),
			event: this.#shownEventId,
			q: filters.search,
			hidden: [...filters.hidden]
		});
	}

	run(): void {
		const { options, view } = this.#engine;
		const syncsUrl = $derived(!!options.syncUrl && !!globalThis.history);
		let isGoingBack = false;
		$effect(() => {
			if (!globalThis.history || !options.route) return;
			const onaction = ({ type }: Event): void => {
				this.#hasUserActed = true;
				isGoingBack = type === 'popstate';
				if (isGoingBack) setTimeout(() => (isGoingBack = false));
			};
			const stops = ['click', 'popstate'].map((type) =>
				on(window, type, onaction, { capture: true })
			);
			return () => stops.forEach((stop) => stop());
		});
		$effect.pre(() => {
			const route = options.route && $state.snapshot(options.route);
			// An app that sets `route` only on Back may set the same route twice, so Back forces it.
			if (route) untrack(() => this.#receive(route as RouteInput, 'option', isGoingBack));
		});
		let isLate = this.#engine.hasStarted;
		$effect(() => {
			isLate ||= !syncsUrl;
			if (!syncsUrl) return;
			const follow = (): void => untrack(() => this.#receive(readAddress() ?? {}, 'address'));
			untrack(() => {
				// If `syncUrl` is turned on later and the URL has no route, the current one is written to
				// it.
				if (isLate && sameValue(readAddress(), {})) this.#writeAddress(this.current);
				else if (!options.route) follow();
			});
			return watchAddress(follow, (route) => !!route.date || view.has(route.view));
		});
		let last: CalendarRoute | undefined = untrack(() => this.current);
		// For `onroutechange` alone this code comes after the first paint, and may have missed a step.
		const hasMissed = this.#engine.hasNavigated || last.event || last.hidden;
		if (hasMissed && !options.route && !options.syncUrl) last = undefined;
		$effect(() => {
			const route = this.current;
			if (sameValue(route, last)) return;
			last = route;
			untrack(() => this.#emit(route, syncsUrl));
		});
		this.link.run();
	}

	/** The selected event's id, unless the user has paged away from it. A link with the id would jump back. */
	get #shownEventId(): string | undefined {
		const { events, selection, view } = this.#engine;
		const id = selection.ids.at(-1);
		if (!id || id === this.link.pendingId) return id;
		const event = (this.#selected = events.byId(id) ?? this.#selected);
		return event?.id !== id || touches(event, spanOf(view.range, events.zone)) ? id : undefined;
	}

	get #defaultDay(): Day {
		return this.#defaults.day ?? this.#engine.display.today;
	}

	#emit(route: CalendarRoute, syncsUrl: boolean): void {
		if (sameValue(route, this.#known)) return;
		this.#known = this.link.missingId = undefined;
		this.#unconfirmed = [...this.#unconfirmed, route].slice(-MAX_UNCONFIRMED);
		this.#hasUserActed = false;
		if (syncsUrl) this.#writeAddress(route);
		this.#engine.options.onroutechange?.(route);
	}

	#writeAddress(route: CalendarRoute): void {
		const { view, date, event } = route;
		// A link to an event always has a date, as it may be opened on another day.
		const isDefaultDay = date === dayToIso(this.#defaultDay) && !event;
		writeAddress({
			...route,
			view: view === this.#defaults.view && view !== this.#firstAddress?.view ? undefined : view,
			date: isDefaultDay && date !== this.#firstAddress?.date ? undefined : date
		});
		this.#received.address = this.#asStated(readAddress() ?? {});
	}

	#receive(input: RouteInput, source: Source, isForced: boolean = false): void {
		const route = this.#withDefaults(input);
		const stated = this.#asStated(input);
		const isRepeated = !isForced && sameValue(stated, this.#received[source]);
		this.#received[source] = stated;
		// A slow router may pass back a route after the user has moved on, and that echo is ignored.
		// After a click that emitted nothing, the same route is a new request.
		const index = this.#unconfirmed.findIndex((emitted) => sameValue(emitted, route));
		const isEcho = source === 'option' && index >= 0 && !this.#hasUserActed;
		if (source === 'option') this.#unconfirmed = this.#unconfirmed.slice(index + 1);
		if (!isEcho && !isRepeated && !sameValue(route, this.current)) this.#go(route, !!input.date);
	}

	#go(route: CalendarRoute, hasDate: boolean): void {
		const { view, filters } = this.#engine;
		this.#known = this.arrival = route;
		// If neither the route nor the props give a date, the calendar follows today, even past
		// midnight.
		view.jump(route.view, hasDate || this.#defaults.day !== undefined ? route.date : null);
		filters.set(route.q ?? '', route.hidden ?? []);
		this.link.open(route.event);
	}

	/**
	 * Like `#withDefaults`, but without the defaults for the date and search, which change over time.
	 */
	#asStated(input: RouteInput): CalendarRoute {
		const route = this.#withDefaults(input);
		return withoutEmpty({ ...route, date: input.date ? route.date : '', q: input.q });
	}

	/** Replaces the missing or invalid parts of a route with defaults. */
	#withDefaults({ view, date, event, q, hidden }: RouteInput): CalendarRoute {
		const engine = this.#engine;
		let day = this.#defaultDay;
		try {
			if (date) day = readDay(date, engine.display.zone, 'date');
		} catch {
			// A link with an invalid date opens on the default day.
		}
		const isFirst = !this.#received.option && !this.#received.address;
		return withoutEmpty({
			view: view && engine.view.has(view) ? view : this.#defaults.view,
			date: dayToIso(day),
			event: event && String(event),
			q: q ?? (isFirst ? engine.options.search : ''),
			hidden: [hidden ?? []].flat()
		});
	}
}

/** Starts routing in a calendar. */
export function start<T>({ engine }: EngineHost<T>): Routing<T> {
	return new Routing(engine);
}

function withoutEmpty(route: CalendarRoute): CalendarRoute {
	return Object.fromEntries(Object.entries(route).filter(([, value]) => value?.length));
}
