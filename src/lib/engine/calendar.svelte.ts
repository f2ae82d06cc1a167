import { untrack } from 'svelte';
import type { CalendarAdapter } from '../core/adapter.js';
import { show } from '../core/errors.js';
import type { DateRange, EventData, TimelineEvent } from '../core/event.js';
import { matcherFor } from '../core/search.js';
import { availabilityRules } from '../rules/availability.js';
import type { Rule } from '../rules/rule.js';
import { OptionReader } from './checked.svelte.js';
import { Display } from './display.svelte.js';
import { DragState } from './drag-state.svelte.js';
import { Edits } from './edits.svelte.js';
import { EventStore, readAdapter } from './event-store.svelte.js';
import { Limits } from './limits.svelte.js';
import { ListAdapter } from './list-adapter.svelte.js';
import type { Answer } from './loader.svelte.js';
import type { CalendarOptions } from './options.js';
import { Selection } from './selection.svelte.js';
import { ViewState } from './view-state.svelte.js';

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

	readonly display: Display;
	readonly limits: Limits;
	readonly edits: Edits<T>;
	readonly reader = new OptionReader();
	readonly adapter: CalendarAdapter<T>;
	destroyed = false;

	readonly #options: CalendarOptions<T>;
	/** The events of the `events` option for the period on screen. */
	readonly #listed: Answer<T> | undefined;
	#loaded: { adapter: CalendarAdapter<T>; range: DateRange; answer?: Answer<T> } | undefined;
	#told: { view: string; focus: number; range?: DateRange };
	#stop: (() => void) | undefined;

	constructor(options: CalendarOptions<T>, bindings: Bindings<T> = {}) {
		this.#options = options;
		const { reader } = this;
		const display = (this.display = new Display(options, reader));
		const limits = (this.limits = new Limits(options, display, reader));
		this.view = new ViewState(options, display, reader, () => this.#navigated());
		this.selection = new Selection(() => display.zone);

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

		const ownRules = availabilityRules<T>(limits, display);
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
				get snapInterval(): number {
					return limits.snap;
				},
				now: () => new Date(display.readClock()),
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
			oncommit: (draft, mode) => edits.drop(draft, mode),
			onrefuse: (violations) => edits.refuse(violations)
		});

		this.visibleEvents = $derived.by(() => {
			const { filter, search } = options;
			let events = this.events.forRange(this.view.range);
			if (filter) events = events.filter((event) => filter(event));
			return search ? events.filter(matcherFor(String(search))) : events;
		});

		this.#told = { view: this.view.view, focus: this.view.focus };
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

	/** Starts the effects that load and report; they do not run on a server. */
	start(): void {
		this.#stop = $effect.root(() => {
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
	}

	/** Ends every load, listener and timer of the calendar. */
	destroy(): void {
		this.destroyed = true;
		this.events.destroy();
		this.#stop?.();
		this.#stop = undefined;
	}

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
