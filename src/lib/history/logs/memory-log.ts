import { encodeEntries, versionConflict, type LiveLog } from './log.js';
import { StreamListeners } from './stream-listeners.js';

/** A log that lasts as long as the process or the page. */
export function createMemoryLog(): LiveLog {
	// As text, so that no caller can change an entry afterwards.
	const streams = new Map<string, { dropped: number; texts: string[] }>();
	const listeners = new StreamListeners();
	const writer =
		(compacts: boolean): LiveLog['append'] =>
		async (streamId, entries, expectedVersion) => {
			const added = encodeEntries(entries, expectedVersion);
			const { dropped, texts } = streams.get(streamId) ?? { dropped: 0, texts: [] };
			if (dropped + texts.length !== expectedVersion)
				throw versionConflict(streamId, expectedVersion);
			if (!added.length) return;
			for (const text of added) texts.push(text);
			streams.set(
				streamId,
				compacts ? { dropped: expectedVersion, texts: added } : { dropped, texts }
			);
			listeners.notify(streamId);
		};
	return {
		append: writer(false),
		compact: writer(true),
		async overwrite(streamId, entries) {
			const { dropped = 0, texts = [] } = streams.get(streamId) ?? {};
			encodeEntries(entries, 0).forEach((text, at) => {
				texts[entries[at].version - dropped - 1] &&= text;
			});
		},
		async read(streamId, fromVersion = 1, limit = Infinity) {
			const { dropped = 0, texts = [] } = streams.get(streamId) ?? {};
			const first = Math.max(fromVersion - dropped, 1) - 1;
			return texts.slice(first, first + limit).map((text) => JSON.parse(text));
		},
		subscribe: (onappend, streamId) => listeners.add(onappend, streamId)
	};
}
