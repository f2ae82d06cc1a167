import { show } from '../../core/errors.js';
import { EventIndex } from '../../core/event-index.js';
import { ENTRY_FORMAT, commandHashOf, eventFromWire } from '../entry.js';
import { newerFormat, type Entry } from '../logs/log.js';
import { CommandIndex } from './command-index.js';
import { toWhole } from './partial-entries.js';

/** The state that a stream's entries lead to. The entries themselves stay in the log. */
export class Projection<T> {
	version = 0;
	/** The id of the last entry. It detects a log that was restored from a backup. */
	lastId: string | undefined;
	readonly index = new EventIndex<T>();
	readonly commands = new CommandIndex();
	/** The versions of each event's entries since it was last erased, oldest first. */
	readonly versions = new Map<string, number[]>();
	/** The versions of the entries that are not changes of their own: undos and erasures. */
	readonly reversals = new Set<number>();
	/** The versions of erasures whose event may still be in earlier entries. */
	readonly erasures = new Set<number>();

	versionsOf(id: string): readonly number[] {
		return this.versions.get(id) ?? [];
	}

	/** The version of the event's latest change that has not been undone. */
	undoable(id: string): number | undefined {
		const inEffect: number[] = [];
		for (const version of this.versionsOf(id)) {
			if (this.reversals.has(version)) inEffect.pop();
			else inEffect.push(version);
		}
		return inEffect.at(-1);
	}

	/** The version of the last entry of each event that is gone. */
	deletions(): number[] {
		const gone = [...this.versions].filter(([id]) => !this.index.get(id));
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
		const { eventId, type } = entry;
		if (type !== 'noted') {
			const { after } = toWhole(entry, entry.partial && this.index.get(eventId)?.overrides);
			this.index.set(eventId, after && eventFromWire(after));
			const versions = this.versions.get(eventId);
			if (versions && type !== 'erased') versions.push(next);
			else this.versions.set(eventId, [next]);
		}
		if (type === 'reverted' || type === 'erased') this.reversals.add(next);
		if (entry.erases) this.erasures.add(next);
		this.commands.push(commandHashOf(entry));
		this.version = next;
		this.lastId = entry.id;
	}

	/** Applies an entry that is not in the log yet, and returns a function that reverts it. */
	applyPending(entry: Entry): () => void {
		const { eventId, version } = entry;
		const [event, versions] = [this.index.get(eventId), this.versions.get(eventId)];
		const { lastId } = this;
		this.apply(entry);
		return () => {
			this.index.set(eventId, event);
			if (versions?.at(-1) === version) versions.pop();
			if (versions) this.versions.set(eventId, versions);
			else this.versions.delete(eventId);
			this.reversals.delete(version);
			this.erasures.delete(version);
			this.commands.pop();
			this.version = version - 1;
			this.lastId = lastId;
		};
	}
}
