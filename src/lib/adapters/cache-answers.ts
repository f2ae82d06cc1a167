import type { EventInput, TimelineEvent } from '../core/event.js';
import { applyPatch } from '../core/patch.js';
import { readEvent, readEvents } from '../core/read-event.js';
import { isSeries, spanOf, touches, type Span } from '../core/span.js';
import { getZone, type Zone } from '../core/zone.js';
import { occurrencesOf } from '../recurrence/occurrences.js';
import { eventToWire, type WireEvent } from './wire.js';

/** The events of one range, in a form that means the same in every zone. */
export interface StoredAnswer {
	from: number;
	to: number;
	timezone: string;
	/** When it was loaded, or 0 once it is known to be out of date. */
	at: number;
	/** Its rough length as JSON. */
	size: number;
	events: WireEvent[];
}

/** A change to the answers, which are listed oldest first. */
export type Revision = (answers: StoredAnswer[]) => StoredAnswer[];

/** What the answers hold of a span; `whole` is the newest answer that covers all of it. */
export interface Recalled<T> {
	events: TimelineEvent<T>[];
	whole: StoredAnswer | undefined;
}

const MAX_ANSWERS = 24;
const MAX_SIZE = 2_000_000;

/** What is known of a span, with newer answers laid over older ones; nothing if none overlaps it. */
export function recall<T>(
	answers: StoredAnswer[],
	span: Span,
	zone: Zone
): Recalled<T> | undefined {
	const near = answers.filter(({ from, to }) => from < span.to && to > span.from);
	if (!near.length) return;
	const whole = near.filter(({ from, to }) => from <= span.from && to >= span.to).at(-1);
	const found = new Map<string, TimelineEvent<T>>();
	for (const answer of near.slice(whole ? near.indexOf(whole) : 0)) {
		const loaded = spanOfAnswer(answer);
		for (const [id, event] of found) {
			// An answer need not hold a series that has no occurrence in its range.
			if (isSeries(event) ? occursIn(event, loaded, zone) : touches(event, loaded))
				found.delete(id);
		}
		const events = readEvents(answer.events as unknown as EventInput<T>[], zone, () => {});
		for (const event of events) found.set(event.id, event);
	}
	return { events: [...found.values()].filter((event) => belongs(event, span)), whole };
}

/** Adds an answer in place of those that it covers; the oldest make room. */
export function answered(
	loaded: TimelineEvent<unknown>[],
	{ from, to }: Span,
	zone: Zone
): Revision {
	const parts = loaded.map((event) => storable(event, zone));
	const events = parts.map(({ wire }) => wire).filter((wire) => wire !== undefined);
	const size = parts.reduce((sum, part) => sum + part.size, 0);
	const at = parts.every((part) => part.intact) ? Date.now() : 0;
	const answer = { from, to, timezone: zone.name, at, size, events };
	return (answers) =>
		size > MAX_SIZE
			? outdated(answers)
			: bounded([...answers.filter((old) => old.from < from || old.to > to), answer]);
}

/** Lays a saved event, or as much of one as the adapter returned, over every answer. */
export function saved(event: TimelineEvent<unknown>, zone: Zone): Revision {
	return (answers) => {
		const before = answers
			.flatMap(({ events }) => events.filter(({ id }) => id === event.id))
			.at(-1);
		let after = event;
		if (!(event.start instanceof Date && event.end instanceof Date)) {
			if (!before) return outdated(answers);
			after = applyPatch(readEvent(before as unknown as EventInput, zone), event as never, zone);
		}
		const { wire, size } = storable(after, zone);
		return bounded(
			answers.map((answer) => {
				const events = answer.events.filter(({ id }) => id !== event.id);
				if (!wire || !belongs(after, spanOfAnswer(answer))) return { ...answer, at: 0, events };
				const added = events.length === answer.events.length ? size : 0;
				return { ...answer, at: 0, size: answer.size + added, events: [...events, wire] };
			})
		);
	};
}

/** Takes an event, and its occurrences, out of every answer. */
export function deleted(id: string): Revision {
	return (answers) =>
		outdated(answers).map((answer) => ({
			...answer,
			events: answer.events.filter((event) => event.id !== id && event.seriesId !== id)
		}));
}

/** Keeps the answers for showing, but lets none spare a load. */
export function outdated(answers: StoredAnswer[]): StoredAnswer[] {
	return answers.map((answer) => ({ ...answer, at: 0 }));
}

/** Whether a stored value can be used as an answer. */
export function isAnswer(answer: StoredAnswer): boolean {
	try {
		return !!spanOfAnswer(answer) && answer.size >= 0 && answer.events.every((event) => event.id);
	} catch {
		return false;
	}
}

function bounded(answers: StoredAnswer[]): StoredAnswer[] {
	const kept = answers.slice(-MAX_ANSWERS);
	while (kept.reduce((sum, { size }) => sum + size, 0) > MAX_SIZE) kept.shift();
	return kept;
}

function spanOfAnswer({ from, to, timezone }: StoredAnswer): Span {
	return spanOf({ start: new Date(from), end: new Date(to) }, getZone(timezone));
}

function belongs(event: TimelineEvent<unknown>, span: Span): boolean {
	return isSeries(event) || touches(event, span);
}

function storable(
	event: TimelineEvent<unknown>,
	zone: Zone
): { wire: WireEvent | undefined; size: number; intact: boolean } {
	const wire = attempt(() => eventToWire(event, zone));
	let intact = !!wire;
	for (const field in wire) {
		const value = wire[field];
		if (typeof value !== 'function' && (!value || typeof value !== 'object')) continue;
		// JSON gets through a `$state` proxy, and leaves functions out.
		const clone = attempt(() => structuredClone(value));
		wire[field] = clone ?? attempt(() => JSON.parse(JSON.stringify(value)));
		intact &&= !!clone;
	}
	return { wire, intact, size: attempt(() => JSON.stringify(wire).length) ?? 1000 };
}

function attempt<V>(make: () => V): V | undefined {
	try {
		return make();
	} catch {
		return undefined;
	}
}

function occursIn(series: TimelineEvent<unknown>, span: Span, zone: Zone): boolean {
	try {
		return occurrencesOf(series, span, zone, () => {}).length > 0;
	} catch {
		return false;
	}
}
