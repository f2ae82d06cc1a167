import { eventToWire, type WireEvent } from '../../adapters/wire.js';
import type { TimelineEvent } from '../../core/event.js';
import { getZone } from '../../core/zone.js';
import { ENTRY_FORMAT, eventFromWire } from '../entry.js';
import { isConflict, readEntries, type EventLog } from '../logs/log.js';
import { Projection } from './projection.js';

const EVENTS_A_PAGE = 500;
const NUMBERS_A_PAGE = 10_000;
const PAGES_A_READ = 8;

/** The first record of a snapshot. */
export interface SnapshotHeader {
	format: number;
	/** Its place in the stream of snapshots, as for the pages that follow it. */
	version: number;
	pages: number;
	/** How many of the calendar's entries it stands for; 0 if there is no snapshot. */
	covers: number;
	lastId?: string;
}

/** A part of a projection. */
export interface SnapshotPage {
	events?: [id: string, versions: number[], event?: WireEvent][];
	commands?: number[];
	reversals?: number[];
}

type Stored = SnapshotHeader & SnapshotPage;

/** The latest snapshot of a stream, kept in a stream of its own. A log without `compact` has none. */
export class Snapshots {
	readonly #log: EventLog<Stored>;
	readonly #streamId: string;
	readonly #snapshotsId: string;

	constructor(log: EventLog<unknown>, streamId: string) {
		this.#log = log as EventLog<Stored>;
		this.#streamId = streamId;
		this.#snapshotsId = `${streamId}/.snapshot`;
	}

	async header(): Promise<SnapshotHeader> {
		const [header] = this.#log.compact ? await this.#log.read(this.#snapshotsId, 1, 1) : [];
		return header ?? { format: ENTRY_FORMAT, version: 0, pages: 0, covers: 0 };
	}

	/** The state in the snapshot, or an empty one if there is none that fits the stream. */
	async load<T>(): Promise<Projection<T>> {
		const state = new Projection<T>();
		const header = await this.header();
		const { format, version, pages, covers, lastId } = header;
		if (!covers || format > ENTRY_FORMAT) return state;
		const [last] = await readEntries(this.#log as EventLog<never>, this.#streamId, [covers]);
		if (last?.id !== lastId) {
			// The stream has been emptied or replaced, and its events must not outlast it here.
			await this.save(header);
			return state;
		}
		state.commands.reserve(covers);
		for (let read = 0; read < pages; read += PAGES_A_READ) {
			const from = version + read + 1;
			const batch = await this.#log.read(this.#snapshotsId, from, PAGES_A_READ);
			if (batch[0]?.version !== from)
				return (await this.header()).version === version ? new Projection() : this.load();
			for (const page of batch.slice(0, PAGES_A_READ)) addPage(state, page);
		}
		return Object.assign(state, { version: covers, lastId });
	}

	/** Replaces the snapshot that began with `old`. Returns false if another writer has replaced it first. */
	async save(old: SnapshotHeader, snapshot?: Snapshot): Promise<boolean> {
		const { covers = 0, lastId, pages = [] } = snapshot ?? {};
		const head = old.version + old.pages;
		const records = [{ format: ENTRY_FORMAT, pages: pages.length, covers, lastId }, ...pages].map(
			(record, at) => ({ ...record, version: head + at + 1 }) as Stored
		);
		try {
			await this.#log.compact?.(this.#snapshotsId, records, head);
			return true;
		} catch (error) {
			if (isConflict(error)) return false;
			throw error;
		}
	}
}

/** A projection as it is stored. */
export interface Snapshot {
	covers: number;
	lastId?: string;
	pages: SnapshotPage[];
}

/** A snapshot of a state, which later changes to the state leave alone. */
export function snapshotOf<T>(state: Projection<T>): Snapshot {
	const events = Array.from(state.versions, ([id, versions]) => {
		const event = state.index.get(id);
		return event ? [id, [...versions], toStored(event)] : [id, [...versions]];
	});
	const paged = (
		name: keyof SnapshotPage,
		items: unknown[] | Float64Array,
		size: number
	): SnapshotPage[] =>
		Array.from({ length: Math.ceil(items.length / size) }, (_, page) => ({
			[name]: [...items.slice(page * size, (page + 1) * size)]
		}));
	const pages = [
		...paged('events', events, EVENTS_A_PAGE),
		...paged('commands', state.commands.hashes, NUMBERS_A_PAGE),
		...paged('reversals', [...state.reversals], NUMBERS_A_PAGE)
	];
	return { covers: state.version, lastId: state.lastId, pages };
}

// Instants are kept as numbers, which are several times quicker to write and to read than text.
function toStored(event: TimelineEvent<unknown>): WireEvent {
	if (event.allDay || event.originalStart) return eventToWire(event, getZone('UTC'));
	return { ...event, start: +event.start, end: +event.end };
}

function addPage<T>(state: Projection<T>, page: SnapshotPage): void {
	for (const [id, versions, event] of page.events ?? []) {
		state.versions.set(id, versions);
		if (event) state.index.set(id, eventFromWire(event));
	}
	for (const hash of page.commands ?? []) state.commands.push(hash);
	for (const version of page.reversals ?? []) state.reversals.add(version);
}
