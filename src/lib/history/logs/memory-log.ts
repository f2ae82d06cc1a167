import { encodeEntries, versionConflict, type LiveLog } from './log.js';
import { StreamListeners } from './stream-listeners.js';

/** A log that lasts as long as the process or the page. */
export function createMemoryLog(): LiveLog {
	// As text, so that no caller can change an entry afterwards.
	const streams = new Map<string, string[]>();
	const listeners = new StreamListeners();
	return {
		async append(streamId, entries, expectedVersion) {
			const texts = encodeEntries(entries, expectedVersion);
			const stream = streams.get(streamId) ?? [];
			if (stream.length !== expectedVersion) throw versionConflict(streamId, expectedVersion);
			if (!texts.length) return;
			for (const text of texts) stream.push(text);
			streams.set(streamId, stream);
			listeners.notify(streamId);
		},
		async read(streamId, fromVersion = 1, limit = Infinity) {
			const first = Math.max(fromVersion, 1) - 1;
			return (streams.get(streamId) ?? [])
				.slice(first, first + limit)
				.map((text) => JSON.parse(text));
		},
		subscribe: (onappend, streamId) => listeners.add(onappend, streamId)
	};
}
