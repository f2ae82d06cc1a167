import { untrack } from 'svelte';
import type { CalendarAdapter } from '../../core/adapter.js';
import type {
	DateRange,
	EventData,
	EventInput,
	TimeInput,
	TimelineEvent
} from '../../core/event.js';
import { readDay } from '../../core/read-time.js';
import { isSeries, rangeOfDays, sortEvents, spanOf, touches } from '../../core/span.js';
import { getZone, type Zone } from '../../core/zone.js';
import { Changes } from '../../features/editing/commit-queue.svelte.js';
import { expandSeries, type Expansion } from '../../features/recurrence/expansion.js';
import type { Court } from '../../features/validation/index.js';
import { Ledger } from './optimistic-store.js';
import { Loader } from './loader.svelte.js';
import { scopeOf, type EventStoreOptions, type ScopeOptions } from './store-options.js';

const MAX_REMEMBERED_FAULTS = 1000;

/** The events that have been loaded, with writes that show at once and roll back if refused. */
export class EventStore<T = EventData> {
	readonly loader: Loader<T>;
	readonly changes: Changes<T>;
	/** The loaded events in start order, with series as their occurrences in the last range. */
	readonly events: TimelineEvent<T>[];
	/** Events that could not be read, and the rules' warnings on the last write. */
	readonly warnings: { message: string }[];

	readonly #options: EventStoreOptions<T>;
	readonly #adapter: () => CalendarAdapter<T>;
	readonly #ledger: Ledger<T>;
	readonly #zone: Zone;
	readonly #expansion: Expansion<T>;
	readonly #reported = new Set<string>();
	#changes = 0;
	/** A write that fails late asks for a refresh, which must not subscribe again. */
	#ended = false;
	/** Stands for the ledger, which is mutable so that a write costs the same among any number. */
	#revision = $state(0);
	#watched: { adapter: CalendarAdapter<T>; stop: (() => void) | undefined } | undefined;

	constructor(
		adapter: () => CalendarAdapter<T>,
		options: EventStoreOptions<T>,
		onreplace: (id: string, next: string | undefined) => void = () => {}
	) {
		this.#options = options;
		this.#adapter = adapter;
		this.#zone = $derived(getZone(options.timezone));
		this.#ledger = new Ledger(() => (this.#revision = ++this.#changes));
		const zone = (): Zone => this.#zone;
		const court = (): Court<T> => {
			const { rules = [], now, snapInterval = 15, workingHours, caller, localization } = options;
			const context = {
				now: now?.() ?? new Date(),
				timezone: zone().name,
				snapInterval,
				workingHours,
				schedule: options.schedule,
				caller,
				localization
			};
			return {
				rules,
				context,
				loaded: (span) => this.#shown.touching(span),
				adapter: adapter(),
				covers: (span) => this.#ledger.covers(span)
			};
		};
		const host = {
			get adapter(): CalendarAdapter<T> {
				return adapter();
			},
			get zone(): Zone {
				return zone();
			},
			get caller(): unknown {
				return options.caller;
			},
			get court(): Court<T> {
				return court();
			},
			byId: (id: string): TimelineEvent<T> | undefined => this.byId(id),
			refresh: (): Promise<void> => this.refresh(),
			onerror: (error: Error): void => options.onerror?.(error),
			onunreadable: (faults: Error[]): void =>
				this.#reportOnce([...faults, ...this.#expansion.faults]),
			onreplace: (id: string, next: string | undefined): void => {
				if (next) this.changes.history.rename(id, next);
				onreplace(id, next);
			},
			onstale: (): void => void (this.#watched && this.refresh())
		};
		this.loader = new Loader(this.#ledger, host);
		this.changes = new Changes(this.#ledger, host);

		let last: Expansion<T> | undefined;
		this.#expansion = $derived.by(
			() =>
				(last = expandSeries(
					this.loader.span ? this.#shown.seriesIn(this.loader.span) : [],
					this.loader.span,
					this.#zone,
					last
				))
		);
		this.events = $derived.by(() => {
			const singles = [...this.#shown.values()].filter((event) => !isSeries(event));
			return sortEvents([...singles, ...this.#expansion.occurrences.values()], this.#zone);
		});
		this.warnings = $derived([
			...this.loader.unreadable,
			...this.#expansion.faults,
			...this.changes.warnings
		]);
	}

	get loading(): boolean {
		return this.loader.loading;
	}

	/** Why the last load failed, until one succeeds. */
	get error(): Error | null {
		return this.loader.error;
	}

	/** A loaded event, series or occurrence. */
	byId(id: string): TimelineEvent<T> | undefined {
		return this.#shown.get(String(id)) ?? this.#expansion.occurrences.get(id);
	}

	/** The loaded events that touch a day, in start order. */
	forDay(date: TimeInput): TimelineEvent<T>[] {
		const day = readDay(date, this.#zone, 'The date');
		return this.forRange(rangeOfDays({ start: day, end: day + 1 }, this.#zone));
	}

	/** The loaded events that touch a range, in start order. */
	forRange(range: DateRange): TimelineEvent<T>[] {
		const span = spanOf(range, this.#zone);
		const loaded = this.loader.span;
		const { occurrences } =
			loaded && span.from >= loaded.from && span.to <= loaded.to
				? this.#expansion
				: expandSeries(this.#shown.seriesIn(span), span, this.#zone);
		const found = this.#shown.within(span);
		for (const event of occurrences.values()) if (touches(event, span)) found.push(event);
		return sortEvents(found, this.#zone);
	}

	/** Loads a range in place of any load under way; a failure sets `error` and does not reject. */
	load(range: DateRange): Promise<void> {
		return untrack(() => {
			this.watch();
			return this.loader.load(range);
		});
	}

	/** Loads the last range again, and waits also for a load that takes its place. */
	async refresh(): Promise<void> {
		const span = untrack(() => this.loader.span);
		if (!span || this.#ended) return;
		const range = { start: new Date(span.from), end: new Date(span.to) };
		await Promise.all([this.load(range), this.loader.settled()]);
	}

	/** Creates an event, and resolves to it as it was stored. */
	async add(input: EventInput<T>): Promise<TimelineEvent<T>> {
		return (await untrack(() => this.changes.make([{ input }])))[0];
	}

	/** Changes a loaded event, or occurrences of its series, and resolves to it as it is now. */
	async update(
		id: string,
		patch: Partial<EventInput<T>>,
		options?: ScopeOptions
	): Promise<TimelineEvent<T>> {
		const intent = { id: String(id), patch: patch ?? {}, scope: scopeOf(options) };
		return (await untrack(() => this.changes.make([intent])))[0];
	}

	/** Deletes a loaded event, or occurrences of its series. */
	async remove(id: string, options?: ScopeOptions): Promise<void> {
		const scope = scopeOf(options);
		await untrack(() => this.changes.make([{ id: String(id), patch: null, scope }]));
	}

	get canUndo(): boolean {
		return this.changes.history.can('undo');
	}

	get canRedo(): boolean {
		return this.changes.history.can('redo');
	}

	/** Takes back the last change, once the writes in flight have ended. */
	async undo(): Promise<void> {
		await untrack(() => this.changes.turn('undo'));
	}

	/** Makes again the last change that was taken back. */
	async redo(): Promise<void> {
		await untrack(() => this.changes.turn('redo'));
	}

	/** Stops listening to the adapter and aborts the load under way. */
	readonly destroy = (): void => {
		this.#ended = true;
		this.#watched?.stop?.();
		this.#watched = undefined;
		this.loader.abort();
	};

	/** Refreshes whenever the adapter says that it has changed. */
	watch(): void {
		const adapter = this.#adapter();
		this.#ended = false;
		// Nothing would end a subscription that a request had begun.
		if (this.#watched?.adapter === adapter || isServerBuild()) return;
		// The changes of one source must not be taken back in another.
		if (this.#watched) this.changes.history.clear();
		this.#watched?.stop?.();
		let queued = false;
		const stop = adapter.subscribe?.(() => {
			if (queued) return;
			queued = true;
			// A burst of changes makes one load.
			queueMicrotask(() => {
				queued = false;
				if (this.#watched?.adapter === adapter) void this.refresh();
			});
		});
		this.#watched = { adapter, stop };
	}

	get #shown(): Ledger<T>['shown'] {
		void this.#revision;
		return this.#ledger.shown;
	}

	#reportOnce(faults: readonly Error[]): void {
		for (const fault of faults) {
			if (this.#reported.has(fault.message)) continue;
			if (this.#reported.size >= MAX_REMEMBERED_FAULTS) this.#reported.clear();
			this.#reported.add(fault.message);
			this.#options.onerror?.(fault);
		}
	}
}

// Compiled for a server, an effect root is never entered; `daytide/headless` in Node is not such code.
function isServerBuild(): boolean {
	let entered = false;
	$effect.root(() => void (entered = true))();
	return !entered;
}
