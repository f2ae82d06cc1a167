import { untrack } from 'svelte';
import { dayToIso, type Day } from '../../core/day.js';
import { sameValue } from '../../core/equality.js';
import type { TimelineEvent } from '../../core/event.js';
import { readDay } from '../../core/read-time.js';
import type { CalendarRoute, RouteInput } from '../../core/route.js';
import { spanOf, touches } from '../../core/span.js';
import { readAddress, watchAddress, watchTravel, writeAddress } from './address-bar.js';
import type { Engine } from '../../engine/engine.svelte.js';
import { findEventDay } from './find-event.js';
import type { CalendarOptions } from '../../engine/options/options.js';

/** How long a router may take to hand back a route that it was told of. */
const ECHO_MS = 1000;
/** The same for one that would only take back typed text, which Back is seldom pressed for. */
const TYPING_ECHO_MS = 10_000;

type Source = 'option' | 'address';

/** Keeps a calendar and its route in step, through the `route` option or the page's address. */
export class Routing<T> {
	/** The id of a linked event that has not been found yet. */
	sought = $state<string>();
	/** The day of a linked event, until a view has brought it into sight. */
	found = $state<Day>();
	/** Whether the last link named an event that no longer exists. */
	gone = $state(false);
	/** Hears of each route that is gone to, such as by the Back button. */
	onarrive: ((route: CalendarRoute) => void) | undefined;

	readonly #options: CalendarOptions<T>;
	readonly #engine: Engine<T>;
	readonly #home: { view: string; day: Day | undefined };
	#sent: { route: CalendarRoute; at: number }[] = [];
	/** The route that was last gone to, which its giver need not be told of. */
	#given: CalendarRoute | undefined;
	/** What each source said last; the same again is no news. */
	readonly #last: Partial<Record<Source, CalendarRoute>> = {};
	/** The address at the start, whose view and date a bound prop may only have carried over. */
	readonly #first: CalendarRoute | undefined;
	/** The id of the event that is `gone`. */
	#missed = '';
	/** The selected event as it was last seen, since paging may unload it. */
	#selected: TimelineEvent<T> | undefined;

	/** Goes to the first route at once, so that the first load and the server's HTML are for it. */
	constructor(options: CalendarOptions<T>, engine: Engine<T>, prerendered: boolean) {
		this.#options = options;
		this.#engine = engine;
		this.#home = engine.view.asked;
		const address = options.syncUrl ? readAddress() : undefined;
		this.#first = options.view || options.currentDate ? address : undefined;
		// The server saw no address, and hydration must begin from what it drew.
		const route = options.route ?? (prerendered ? undefined : address);
		if (!route) return;
		this.#go(this.#complete(route), !!route.date);
		this.#last.option = this.#last.address = this.#stated(route);
	}

	/** The route of what is on screen. */
	get current(): CalendarRoute {
		const { view, filters } = this.#engine;
		return withoutEmpty({
			view: view.view,
			date: dayToIso(view.focus),
			event: this.#shownEvent,
			q: filters.search,
			hidden: [...filters.hidden]
		});
	}

	/** Starts the effects; call it inside an effect root. */
	start(): void {
		const options = this.#options;
		const syncs = $derived(!!options.syncUrl && !!globalThis.history);
		let isBack = false;
		$effect(() => watchTravel((now) => (isBack = now)));
		$effect.pre(() => {
			const route = options.route && $state.snapshot(options.route);
			// An app that sets `route` only on Back may well set the one that it set before.
			if (route) untrack(() => this.#receive(route as RouteInput, 'option', isBack));
		});
		let isLate = false;
		$effect(() => {
			isLate ||= !syncs;
			if (!syncs) return;
			const follow = (): void => untrack(() => this.#receive(readAddress() ?? {}, 'address'));
			untrack(() => {
				// Turned on later, it starts from what is on screen, unless the address says otherwise.
				if (isLate && sameValue(readAddress(), {})) this.#write(this.current);
				else if (!options.route) follow();
			});
			return watchAddress(follow, ({ view, date }) => !!date || this.#engine.view.has(view));
		});
		let told = untrack(() => this.current);
		$effect(() => {
			const route = this.current;
			if (sameValue(route, told)) return;
			told = route;
			untrack(() => this.#tell(route, syncs));
		});
		$effect(() => this.#seek());
		// A list that starts empty may bring the event after all.
		$effect(() => {
			if (!this.gone || !this.#engine.events.byId(this.#missed)) return;
			untrack(() => {
				this.#seekOut(this.#missed);
				this.#given = this.current;
			});
		});
	}

	/** A link opens on its event, so a route names none that the user has paged away from. */
	get #shownEvent(): string | undefined {
		const { display, events, selection, view } = this.#engine;
		const id = selection.ids.at(-1);
		if (!id || id === this.sought) return id;
		const event = (this.#selected = events.byId(id) ?? this.#selected);
		return event?.id !== id || touches(event, spanOf(view.range, display.zone)) ? id : undefined;
	}

	#tell(route: CalendarRoute, syncs: boolean): void {
		if (sameValue(route, this.#given)) return;
		this.#given = undefined;
		this.gone = false;
		this.#sent = [...this.#sent.slice(-20), { route, at: Date.now() }];
		if (syncs) this.#write(route);
		this.#options.onroutechange?.(route);
	}

	#write(route: CalendarRoute): void {
		const { view, date, event } = route;
		// A link to an event needs its date also on another day.
		const isHomeDay = date === dayToIso(this.#homeDay) && !event;
		writeAddress({
			...route,
			view: view === this.#home.view && view !== this.#first?.view ? undefined : view,
			date: isHomeDay && date !== this.#first?.date ? undefined : date
		});
		this.#last.address = this.#stated(readAddress() ?? {});
	}

	#receive(input: RouteInput, source: Source, isNews: boolean = false): void {
		const route = this.#complete(input);
		const isTyping = sameValue({ ...route, q: '' }, { ...this.current, q: '' });
		const limit = isTyping ? TYPING_ECHO_MS : ECHO_MS;
		const echo = this.#sent.findIndex(
			(sent) => Date.now() - sent.at < limit && sameValue(sent.route, route)
		);
		// A router may hand back a route after the user has moved on from it.
		this.#sent = echo < 0 ? this.#sent : this.#sent.slice(echo + 1);
		const stated = this.#stated(input);
		const isNew = echo < 0 && (isNews || !sameValue(stated, this.#last[source]));
		this.#last[source] = stated;
		if (isNew && !sameValue(route, this.current)) this.#go(route, !!input.date);
	}

	#go(route: CalendarRoute, isDated: boolean): void {
		const { view, filters } = this.#engine;
		this.#given = route;
		// With no day of its own, a calendar goes on with the clock.
		view.jump(route.view, isDated || this.#home.day !== undefined ? route.date : null);
		filters.search = route.q ?? '';
		filters.hidden = route.hidden ?? [];
		this.#seekOut(route.event);
		this.onarrive?.(route);
	}

	#seekOut(id: string | undefined): void {
		const { selection } = this.#engine;
		if (id) selection.select(id);
		else selection.clear();
		this.sought = id;
		this.gone = false;
	}

	/** A route without those defaults that change as time goes by. */
	#stated(input: RouteInput): CalendarRoute {
		const route = this.#complete(input);
		return withoutEmpty({ ...route, date: input.date ? route.date : '', q: input.q });
	}

	/** A route with its defaults filled in, also in place of nonsense. */
	#complete({ view, date, event, q, hidden }: RouteInput): CalendarRoute {
		let day = this.#homeDay;
		try {
			if (date) day = readDay(date, this.#engine.display.zone, 'date');
		} catch {
			// A link that someone has mistyped still opens the calendar.
		}
		return withoutEmpty({
			view: view && this.#engine.view.has(view) ? view : this.#home.view,
			date: dayToIso(day),
			event: event && String(event),
			q: q ?? (this.#last.option || this.#last.address ? '' : this.#options.search),
			hidden: [hidden ?? []].flat()
		});
	}

	get #homeDay(): Day {
		return this.#home.day ?? this.#engine.display.today;
	}

	#seek(): (() => void) | undefined {
		const id = this.sought;
		const { events, view, selection } = this.#engine;
		if (!id || events.loading || !events.loader.answered || events.error) return;
		return untrack(() => {
			const search = new AbortController();
			void findEventDay(id, this.#engine, search.signal).then((day) => {
				if (search.signal.aborted) return;
				this.sought = undefined;
				if (!selection.has(id)) return;
				this.found = day;
				this.#missed = id;
				this.gone = day === undefined;
				if (day === undefined) selection.clear();
				else if (!view.days.includes(day)) view.goTo(dayToIso(day));
				// Told to a router, this would be a new entry in the history, and Back would lead here again.
				this.#given = this.current;
			});
			return () => search.abort();
		});
	}
}

function withoutEmpty(route: CalendarRoute): CalendarRoute {
	return Object.fromEntries(Object.entries(route).filter(([, value]) => value?.length));
}
