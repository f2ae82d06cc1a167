import { sameValue } from '../../core/equality.js';
import { EventIndex } from '../../core/event-index.js';
import type { TimelineEvent } from '../../core/event.js';
import { samePlace, isSeries, touches, type Span } from '../../core/span.js';

/** What a write does to an event; `undefined` is no event. */
export type Effect<T> = (event: TimelineEvent<T> | undefined) => TimelineEvent<T> | undefined;

// Paging back this far shows events at once; older periods are let go to bound memory.
const KEPT_SPANS = 4;

/** What the adapter has confirmed, with the writes in flight laid over it. */
export class Ledger<T> {
	/** The events as they are shown. */
	readonly shown = new EventIndex<T>();
	readonly #stored = new Map<string, TimelineEvent<T>>();
	readonly #pending = new Map<string, Effect<T>[]>();
	/** When each event's last write was confirmed, to tell it from the answer to an older load. */
	readonly #writtenAt = new Map<string, number>();
	/** By the id of a new event: a loaded one that looks like it, kept back until its write ends. */
	readonly #echoes = new Map<string, TimelineEvent<T>>();
	readonly #onchange: () => void;
	#spans: Span[] = [];
	#moment = 0;

	constructor(onchange: () => void) {
		this.#onchange = onchange;
	}

	/** A mark to take when a load starts, and to hand to `receive` with its answer. */
	get moment(): number {
		return this.#moment;
	}

	stored(id: string): TimelineEvent<T> | undefined {
		return this.#stored.get(id);
	}

	/** Whether an answer that is still held took in all of a span. */
	covers({ from, to }: Span): boolean {
		return this.#spans.some((span) => span.from <= from && span.to >= to);
	}

	/** Takes the answer for a span; events that did not change stay the same objects. */
	receive(events: readonly TimelineEvent<T>[], span: Span, askedAt: number = this.#moment): void {
		for (const [id, at] of this.#writtenAt) if (at <= askedAt) this.#writtenAt.delete(id);
		const others = this.#spans.filter(({ from, to }) => from < span.from || to > span.to);
		this.#spans = [span, ...others].slice(0, KEPT_SPANS);

		let changed = false;
		const answered = new Set<string>();
		this.#echoes.clear();
		for (const event of events) {
			answered.add(event.id);
			if (this.#writtenAt.has(event.id) || sameValue(this.#stored.get(event.id), event)) continue;
			const draftId = this.#draftLike(event);
			if (draftId) this.#echoes.set(draftId, event);
			else changed = this.#store(event.id, event) || changed;
		}
		for (const [id, event] of this.#stored) {
			if (answered.has(id) || this.#writtenAt.has(id) || this.#pending.has(id)) continue;
			const heldElsewhere =
				!isSeries(event) &&
				!touches(event, span) &&
				this.#spans.some((kept) => touches(event, kept));
			if (!heldElsewhere) changed = this.#store(id, undefined) || changed;
		}
		this.shown.compact();
		if (changed) this.#onchange();
	}

	/** Forgets which spans were answered, so that the next answer replaces everything. */
	distrust(): void {
		this.#spans = [];
	}

	/** Lets go of every event but those that are being written. */
	clear(): void {
		this.#writtenAt.clear();
		this.#echoes.clear();
		const ids = [...this.#stored.keys()].filter((id) => !this.#pending.has(id));
		for (const id of ids) this.#store(id, undefined);
		if (ids.length) this.#onchange();
	}

	/** Takes in an event that is known from elsewhere, until the next answer. */
	hold(event: TimelineEvent<T>): void {
		if (this.#store(event.id, event)) this.#onchange();
	}

	/** Shows a write at once. */
	begin(id: string, effect: Effect<T>): void {
		this.#pending.set(id, [...(this.#pending.get(id) ?? []), effect]);
		if (this.#show(id)) this.#onchange();
	}

	/** Ends a write: with what the adapter stored (`null` for nothing), or without to roll it back. */
	settle(id: string, effect: Effect<T>, result?: TimelineEvent<T> | null): void {
		const echo = this.#echoes.get(id);
		this.#echoes.delete(id);
		if (echo && !this.#writtenAt.has(echo.id)) this.hold(echo);
		const left = this.#pending.get(id)?.filter((other) => other !== effect) ?? [];
		const storedId = result?.id ?? id;
		this.#pending.delete(id);
		if (left.length) this.#pending.set(storedId, [...left, ...(this.#pending.get(storedId) ?? [])]);
		if (result !== undefined) {
			// A load may have brought a later state of the event while this answer was on its way.
			const held = this.#stored.get(storedId);
			const overtaken = held && (held.version ?? NaN) > (result?.version ?? NaN);
			this.#stored.delete(id);
			if (result) this.#stored.set(storedId, overtaken ? held : result);
			this.#writtenAt.set(id, ++this.#moment).set(storedId, this.#moment);
		}
		if ([this.#show(id), this.#show(storedId)].includes(true)) this.#onchange();
	}

	/** The new event in flight that a loaded one may be, under the id that its store gave it. */
	#draftLike(event: TimelineEvent<T>): string | undefined {
		if (!this.#pending.size || this.#stored.has(event.id) || this.#pending.has(event.id)) return;
		for (const [draftId, [first]] of this.#pending) {
			const draft = !this.#echoes.has(draftId) && first(undefined);
			if (draft && draft.title === event.title && samePlace(event, draft)) return draftId;
		}
	}

	#store(id: string, event: TimelineEvent<T> | undefined): boolean {
		if (event) this.#stored.set(id, event);
		else this.#stored.delete(id);
		return this.#show(id);
	}

	#show(id: string): boolean {
		let event = this.#stored.get(id);
		for (const effect of this.#pending.get(id) ?? []) event = effect(event);
		return !sameValue(this.shown.get(id), event) && this.shown.set(id, event);
	}
}
