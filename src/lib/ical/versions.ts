import { textOf } from './components.js';
import type { Entry } from './entry.js';

/** Of the VEVENTs with one UID, those that no other has replaced; some producers give many events one UID. */
export function currentOf(versions: Entry[]): Entry[] {
	if (versions.length < 2) return versions;
	const newest = versions.reduce((best, entry) => (byRevision(entry, best) > 0 ? entry : best));
	const peers = versions.filter((entry) => !byRevision(entry, newest));
	// DTSTAMP is the time of the export, so it tells apart only copies with one start.
	const atStart = latestBy(peers, ({ event }) => +event.start);
	const current = peers.filter((entry) => !byAge(entry, atStart.get(+entry.event.start) as Entry));
	return [...latestBy(current, ({ event }) => `${+event.start} ${event.title}`).values()];
}

/** The newest entry for each key, or the first of equals. */
export function latestBy<K>(entries: Entry[], keyFor: (entry: Entry) => K): Map<K, Entry> {
	const latest = new Map<K, Entry>();
	for (const entry of entries) {
		const key = keyFor(entry);
		const best = latest.get(key);
		if (!best || byAge(entry, best) > 0) latest.set(key, entry);
	}
	return latest;
}

function byRevision(a: Entry, b: Entry): number {
	return a.sequence - b.sequence || byStamp('LAST-MODIFIED', a, b);
}

function byAge(a: Entry, b: Entry): number {
	return byRevision(a, b) || byStamp('DTSTAMP', a, b);
}

function byStamp(name: string, ...entries: [Entry, Entry]): number {
	const [a, b] = entries.map(({ component }) => textOf(component, name) ?? '');
	return a === b ? 0 : a < b ? -1 : 1;
}
