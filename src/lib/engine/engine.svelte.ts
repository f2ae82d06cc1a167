import { untrack } from 'svelte';
import type { CalendarAdapter } from '../core/adapter.js';
import { english } from '../core/english.js';
import { show } from '../core/errors.js';
import type { DateRange, EventData, TimelineEvent } from '../core/event.js';
import { available } from '../rules/availability.js';
import { durationLimits } from '../rules/duration.js';
import { assertRules, type Rule } from '../rules/rule.js';
import { OptionReader } from './options/option-reader.svelte.js';
import { Display } from './options/display.svelte.js';
import { DragState } from './drag-state.svelte.js';
import { Edits } from '../features/editing/edits.svelte.js';
import { EventStore } from './events/event-store.svelte.js';
import { Filters } from './filters.svelte.js';
import { Limits } from './options/limits.svelte.js';
import { ListAdapter } from './events/list-adapter.svelte.js';
import type { Answer } from './events/loader.svelte.js';
import type { CalendarOptions } from './options/options.js';
import { keepFresh } from '../features/refresh/feature.svelte.js';
import { Resources } from './options/resources.svelte.js';
import { Routing } from '../features/routing/routing.svelte.js';
import { Selection } from './selection.svelte.js';
import { Snapshots, type CalendarCell, type CalendarState } from './snapshot.svelte.js';
import { readAdapter } from './events/store-options.js';
import { ViewState } from './view/view-state.svelte.js';

/** How a component ties an engine to its bindable props. */
export interface Bindings<T> {
	onevents?: (events: TimelineEvent<T>[]) => void;
	/** The first paint came from the server, so what the adapter knows at once needs no load. */
	prerendered?: boolean;
}

const NO_ADAPTER: CalendarAdapter<never> = { fetchEvents: async () => [], peekEvents: () => [] };

/** The four stores of one calendar, joined. */
export class Engine<T = EventData> {
	readonly events: EventStore<T>;
	readonly view: ViewState;
	readonly selection: Selection;
	readonly drag: DragState<T>;
	/** The events of the period on screen that pass `filter` and `search`, in start order. */
	readonly visibleEvents: TimelineEvent<T>[];

	/** The events of the period that pass the app's `filter`, whatever the user has hidden. */
	readonly allowedEvents: TimelineEvent<T>[];
	readonly display: Display;
	readonly limits: Limits;
	readonly resources: Resources;
	readonly edits: Edits<T>;
	readonly filters: Filters<T>;
	readonly routing: Routing<T>;
	readonly reader = new OptionReader();
	readonly adapter: CalendarAdapter<T>;
	destroyed = false;

	readonly #options: CalendarOptions<T>;
	readonly #snapshots = new Snapshots(this);
	readonly #interval: () => number;
	/** The events of the `events` option for the period on screen. */
	readonly #listed: Answer<T> | undefined;
	#loaded: { adapter: CalendarAdapter<T>; range: DateRange; answer?: Answer<T> } | undefined;
	#told: { view: string; focus: number; range?: DateRange };
	#stop: (() => void) | undefined;
	readonly #cleanups: unknown[] = [];

	constructor(options: CalendarOptions<T>, bindings: Bindings<T> = {}) {
		this.#options = options;
		const { reader } = this;
		const display = (this.display = new Display(options, reader, english));
		const limits = (this.limits = new Limits(options, display, reader));
		this.resources = new Resources(options, reader, () => this.visibleEvents ?? []);
		this.view = new ViewState(options, display, reader, () => this.#navigated());
		this.selection = new Selection(() => display.zone);
		const filters = (this.filters = new Filters(options));
		this.routing = new Routing(options, this, !!bindings.prerendered);
		this.#interval = reader.number('refreshInterval', () => options.refreshInterval, 0, [
			0,
			2 ** 31 - 1
		]);

		const given = reader.one(
			() => readList(options.events),
			() => []
		);
		const list = new ListAdapter(given, (events) => bindings.onevents?.(events));
		const adapter = reader.one(
			() => (!options.adapter && options.events ? list : readAdapter(options.adapter)),
			() => NO_ADAPTER as CalendarAdapter<T>
		);
		this.adapter = $derived(adapter());

		reader.one(
			() => assertRules(options.rules ?? []),
			() => {}
		);
		const ownRules = [available, durationLimits(limits)] as Rule<T>[];
		this.events = new EventStore(
			adapter,
			{
				get timezone(): string {
					return display.zone.name;
				},
				get rules(): Rule<T>[] {
					return [...ownRules, ...(options.rules ?? [])];
				},
				get caller(): unknown {
					return options.caller;
				},
				get workingHours(): CalendarOptions['workingHours'] {
					return options.workingHours;
				},
				get schedule(): Limits['schedule'] {
					return limits.schedule;
				},
				get snapInterval(): number {
					return limits.snap;
				},
				now: () => new Date(display.readClock()),
				localization: display,
				onerror: (error) => options.onerror?.(error)
			},
			(id, next) => {
				this.selection.replace(id, next);
				this.drag.replace(id, next);
			}
		);
		const edits = (this.edits = new Edits(options, this));
		this.drag = new DragState({
			check: (draft) => edits.check(draft),
			onbegin: () => (edits.heldIn = untrack(adapter)),
			oncommit: (draft, mode) => void (edits.canSave(draft) && edits.drop(draft, mode)),
			onrefuse: (violations) => edits.refuse(violations)
		});

		this.allowedEvents = $derived(filters.allowed(this.events.forRange(this.view.range)));
		this.visibleEvents = $derived(filters.wanted(this.allowedEvents));

		// A first route counts as navigation, so that bound props follow it.
		const { asked } = this.view;
		this.#told = {
			view: this.view.has(asked.view) ? asked.view : this.view.view,
			focus: asked.day ?? display.today
		};
		this.#listed = $derived(
			this.adapter === list ? list.answer(this.view.range, display.zone) : undefined
		);
		const { range } = this.view;
		const answer = this.#listed;
		if (answer) this.events.loader.show(range, answer);
		if (answer || (this.events.loader.peek(range) && bindings.prerendered)) {
			this.#loaded = { adapter: this.adapter, range, answer };
		}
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

	/** Starts the effects that load and report; they do not run on a server. */
	start(): void {
		this.#stop = $effect.root(() => {
			this.routing.start();
			keepFresh(this.events, this.#interval);
			$effect.pre(() => this.#load());
			$effect(() => this.#tell());
			let reported: string[] = [];
			$effect(() => {
				const { problems } = this.reader;
				const fresh = problems.filter(({ message }) => !reported.includes(message));
				reported = problems.map(({ message }) => message);
				untrack(() => fresh.forEach((problem) => this.#options.onerror?.(problem)));
			});
		});
		for (const plugin of this.#options.plugins ?? []) this.#cleanups.push(plugin(this));
	}

	/** Ends every load, listener and timer of the calendar; it may be handed over as an effect's cleanup. */
	readonly destroy = (): void => {
		this.destroyed = true;
		for (const cleanup of this.#cleanups.splice(0).reverse())
			if (typeof cleanup === 'function') cleanup();
		this.#snapshots.destroy();
		this.events.destroy();
		this.#stop?.();
		this.#stop = undefined;
	};

	// Effects run a moment later, and callers expect navigation to have taken effect on return.
	#navigated(): void {
		if (this.destroyed) return;
		this.#load();
		this.#tell();
	}

	#load(): void {
		const { adapter, events } = this;
		const { range } = this.view;
		const answer = this.#listed;
		const loaded = this.#loaded;
		this.#loaded = { adapter, range, answer };
		untrack(() => {
			events.watch();
			if (loaded?.adapter === adapter && loaded.range === range && loaded.answer === answer) return;
			if (answer) events.loader.show(range, answer);
			else void events.load(range);
		});
	}

	#tell(): void {
		const { view, focus, focusDate, range } = this.view;
		const told = this.#told;
		this.#told = { view, focus, range };
		untrack(() => {
			if (view !== told.view) this.#options.onviewchange?.(view);
			if (focus !== told.focus) this.#options.ondatechange?.(new Date(focusDate));
			if (
				+range.start !== +(told.range?.start ?? NaN) ||
				+range.end !== +(told.range?.end ?? NaN)
			) {
				this.#options.onrangechange?.({ start: new Date(range.start), end: new Date(range.end) });
			}
		});
	}
}

function readList<L>(list: L | undefined): L | never[] {
	if (Array.isArray(list ?? [])) return list ?? [];
	throw new TypeError(`events is ${show(list)}: pass a list of events`);
}
