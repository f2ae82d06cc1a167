import type { CalendarAdapter } from '../core/adapter.js';
import { MINUTE_MS } from '../core/day.js';
import { english } from '../core/english.js';
import { show } from '../core/errors.js';
import type { EventData, TimelineEvent } from '../core/event.js';
import { sortEvents, spanOf, touches } from '../core/span.js';
import { DragState } from './drag-state.svelte.js';
import { EventStore } from './events/event-store.svelte.js';
import { followRange, type RangeFollower } from './events/follow-range.svelte.js';
import { ListAdapter } from './events/list-adapter.svelte.js';
import { readAdapter } from './events/store-options.js';
import { Features, type Feature } from './features.svelte.js';
import { Filters } from './filters.svelte.js';
import { Notices } from './notices.svelte.js';
import { Display } from './options/display.svelte.js';
import { Limits } from './options/limits.svelte.js';
import { OptionReader } from './options/option-reader.svelte.js';
import type { CalendarOptions } from './options/options.js';
import { overlay } from './options/overlay.js';
import { Resources } from './options/resources.svelte.js';
import { Permissions } from './permissions.svelte.js';
import { Selection } from './selection.svelte.js';
import { Snapshots, type CalendarCell, type CalendarState } from './snapshot.svelte.js';
import { reportNavigation } from './view/report-navigation.js';
import { ViewState } from './view/view-state.svelte.js';

/** How a component connects an engine to its page. */
export interface Bindings<T> {
	/** Takes the new list after each write to the `events` option. */
	onevents?: (events: TimelineEvent<T>[]) => void;
	/** Whether the first HTML comes from a server. */
	prerendered?: boolean;
}

/** What a feature without markup is started with. */
export interface EngineHost<T = EventData> {
	readonly engine: Engine<T>;
}

const NO_ADAPTER: CalendarAdapter<never> = { fetchEvents: async () => [], peekEvents: () => [] };

/** Creates the stores of one calendar and connects them. Everything else is a feature. */
export class Engine<T = EventData> {
	readonly options: CalendarOptions<T>;
	readonly prerendered: boolean;
	readonly features: Features<T>;
	readonly reader = new OptionReader();
	readonly notices = new Notices();
	readonly display: Display;
	readonly limits: Limits;
	readonly resources: Resources;
	readonly view: ViewState;
	readonly events: EventStore<T>;
	readonly filters: Filters<T>;
	readonly permissions: Permissions<T>;
	readonly selection: Selection;
	readonly drag: DragState<T>;
	/** The events of the period that pass the app's `filter`, whatever the user has hidden. */
	readonly allowedEvents: TimelineEvent<T>[];
	/** The events of the period on screen that pass `filter` and `search`, in start order. */
	readonly visibleEvents: TimelineEvent<T>[];
	/** Like `visibleEvents`, but with the last night of a time grid whose days run past midnight. */
	readonly gridEvents: TimelineEvent<T>[];
	/** The events with `display: 'background'`, which are in none of the lists above. */
	readonly backgroundEvents: TimelineEvent<T>[];
	/** Whether the period is known to have nothing to show. */
	readonly isEmpty: boolean;

	/** Whether it has begun to load events, so that a feature which starts now was turned on later. */
	hasStarted = false;
	/** Whether the view or the day has changed since then. */
	hasNavigated = false;

	readonly #snapshots = new Snapshots(this);
	readonly #follower: RangeFollower;
	readonly #report: () => void;
	readonly #cleanups: unknown[] = [];
	#isDestroyed = false;

	constructor(
		options: CalendarOptions<T>,
		featureList: readonly Feature[],
		bindings: Bindings<T> = {}
	) {
		const { reader } = this;
		this.options = options;
		this.prerendered = !!bindings.prerendered;
		const features = (this.features = new Features(featureList));
		const display = (this.display = new Display(options, reader, english));
		const limits = (this.limits = new Limits(options, reader, features, () => this.view.validDays));
		const navigated = (): void => this.#navigated();
		const view = (this.view = new ViewState(options, display, reader, navigated, limits));
		this.resources = new Resources(options, reader, display);
		const filters = (this.filters = new Filters(options, features, this.resources));
		this.selection = new Selection(() => display.zone);

		const storeOptions = overlay(options, {
			get timezone(): string {
				return display.zone.name;
			},
			get snapInterval(): number {
				return limits.snap;
			},
			now: () => new Date(display.readClock())
		});
		const events = new EventStore(adapterOf(options, reader, bindings), storeOptions, features);
		this.events = events;
		this.permissions = new Permissions(options, events);
		this.drag = new DragState({
			source: () => events.adapter,
			check: (draft) => features.get('editing')?.check(draft) ?? [],
			oncommit: (draft, mode) => features.use('editing', (editing) => editing.drop(draft, mode)),
			onrefuse: (violations) => features.get('editing')?.changes.refuse(violations)
		});
		events.renames.add((rename) => {
			this.selection.rename(rename);
			this.drag.rename(rename);
		});

		const order = reader.one(
			() => {
				const { eventOrder } = options;
				if (!eventOrder || typeof eventOrder === 'function') return eventOrder;
				throw new TypeError(`eventOrder is ${show(eventOrder)}: pass a function, as for sort`);
			},
			() => undefined
		);
		const gridRange = $derived({
			start: view.range.start,
			end: new Date(+view.range.end + limits.dayStart * MINUTE_MS)
		});
		const loaded = $derived.by(() => {
			const allowed = filters.allowed(events.forRange(gridRange));
			return order() ? sortEvents(allowed, display.zone, order()) : allowed;
		});
		const foreground = $derived(loaded.filter(({ display }) => display !== 'background'));
		this.backgroundEvents = $derived(loaded.filter(({ display }) => display === 'background'));
		this.allowedEvents = $derived.by(() => {
			const span = limits.dayStart && spanOf(view.range, display.zone);
			return span ? foreground.filter((event) => touches(event, span)) : foreground;
		});
		this.visibleEvents = $derived(filters.wanted(this.allowedEvents));
		this.gridEvents = $derived(limits.dayStart ? filters.wanted(foreground) : this.visibleEvents);
		this.isEmpty = $derived(!this.visibleEvents.length && events.isLoaded && !events.error);
		this.#follower = followRange(events, () => gridRange, this.prerendered);
		this.#report = reportNavigation(view, display.today, options);
	}

	get cells(): CalendarCell<T>[][] {
		return this.#snapshots.cells;
	}

	// These are arrows, as React's `useSyncExternalStore` calls them detached.
	readonly getState = (): CalendarState<T> => this.#snapshots.state;

	readonly subscribe = (listener: (state: CalendarState<T>) => void): (() => void) =>
		this.#snapshots.watch(
			(state) => state,
			(state) => listener(state),
			Object.is
		);

	readonly subscribeToSelector = <V>(
		selector: (state: CalendarState<T>) => V,
		listener: (value: V, previous: V) => void
	): (() => void) => this.#snapshots.watch(selector, listener);

	/** Starts the features with `host`, and shows the events that are known at once. It also runs on a server. */
	open(host: EngineHost<T>): void {
		const { features } = this;
		features.attach(host);
		let hasPeeked = false;
		const peek = (): void => {
			if (hasPeeked || this.#isDestroyed || !features.areSettled('start')) return;
			hasPeeked = true;
			this.#follower.peek();
		};
		peek();
		this.#runEffects(() => features.fetchWhenNeeded(peek));
	}

	/** Starts the effects that load events and call the app. They do not run on a server. */
	start(): void {
		const { features, options } = this;
		const isReady = $derived(features.areSettled('start'));
		this.#runEffects(() => {
			features.run();
			$effect.pre(() => void (isReady && this.#follower.load()));
			$effect(() => {
				if (!isReady) return;
				this.hasStarted = true;
				this.#report();
			});
			this.reader.reportTo((problem) => options.onerror?.(problem));
		});
		for (const plugin of options.plugins ?? []) this.#cleanups.push(plugin(this));
	}

	/** Ends every load, listener and timer of the calendar. It may be used as an effect's clean-up. */
	readonly destroy = (): void => {
		this.#isDestroyed = true;
		for (const cleanup of this.#cleanups.splice(0).reverse())
			if (typeof cleanup === 'function') cleanup();
		this.#snapshots.destroy();
		this.events.destroy();
	};

	#runEffects(create: () => void): void {
		this.#cleanups.push($effect.root(create));
	}

	// Effects run a moment later, and callers expect navigation to have taken effect on return.
	#navigated(): void {
		if (this.#isDestroyed) return;
		this.hasNavigated = this.hasStarted;
		this.#follower.load();
		this.#report();
	}
}

/** The `adapter` option, or else an adapter over the `events` option. */
function adapterOf<T>(
	options: CalendarOptions<T>,
	reader: OptionReader,
	{ onevents }: Bindings<T>
): () => CalendarAdapter<T> {
	const given = reader.one(
		() => {
			if (Array.isArray(options.events ?? [])) return options.events ?? [];
			throw new TypeError(`events is ${show(options.events)}: pass a list of events`);
		},
		() => []
	);
	const list = new ListAdapter(given, (events) => onevents?.(events));
	return reader.one(
		() => (!options.adapter && options.events ? list : readAdapter(options.adapter)),
		() => NO_ADAPTER as CalendarAdapter<T>
	);
}
