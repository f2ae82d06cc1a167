import { show } from '../../core/errors.js';
import { EventIndex } from '../../core/event-index.js';
import { ENTRY_FORMAT, eventFromWire } from '../entry.js';
import { newerFormat, type Entry } from '../logs/log.js';

/** The state that a stream's entries lead to. The entries themselves stay in the log. */
export class Projection<T> {
	version = 0;
	readonly index = new EventIndex<T>();
	/** The version of the entry that each `commandId` made. */
	readonly commands = new Map<string, number>();
	readonly #versions = new Map<string, number[]>();
	readonly #reverts = new Set<number>();

	/** The versions of an event's entries, oldest first. */
	versionsOf(id: string): readonly number[] {
		return this.#versions.get(id) ?? [];
	}

	/** The version of the event's latest change that has not been undone. */
	undoable(id: string): number | undefined {
		const inEffect: number[] = [];
		for (const version of this.versionsOf(id)) {
			if (this.#reverts.has(version)) inEffect.pop();
			else inEffect.push(version);
		}
		return inEffect.at(-1);
	}

	/** The version of the last entry of each event that is gone. */
	deletions(): number[] {
		const gone = [...this.#versions].filter(([id]) => !this.index.get(id));
		return gone.map(([, versions]) => versions[versions.length - 1]);
	}

	/** Applies the next entry, or throws and stays as it was. */
	apply(entry: Entry): void {
		const next = this.version + 1;
		if (Number(entry?.format) > ENTRY_FORMAT) throw newerFormat(`Entry ${next}`, ENTRY_FORMAT);
		if (entry?.version !== next || typeof entry.eventId !== 'string')
			throw new RangeError(
				`Expected entry ${next} of a calendar's history, but the log gave version ${show(entry?.version)} of event ${show(entry?.eventId)}`
			);
		const { eventId, after, causationId } = entry;
		this.index.set(eventId, after && eventFromWire(after));
		const versions = this.#versions.get(eventId);
		if (versions) versions.push(next);
		else this.#versions.set(eventId, [next]);
		if (entry.type === 'reverted') this.#reverts.add(next);
		if (causationId !== undefined) this.commands.set(causationId, next);
		this.version = next;
	}

	/** Takes back the last entry, which never reached the log. */
	retract({ eventId, before, causationId }: Entry): void {
		this.index.set(eventId, before && eventFromWire(before));
		const versions = this.#versions.get(eventId);
		versions?.pop();
		if (!versions?.length) this.#versions.delete(eventId);
		this.#reverts.delete(this.version--);
		if (causationId !== undefined) this.commands.delete(causationId);
	}
}
