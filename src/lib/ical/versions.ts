import { textOf } from './components.js';
import type { Entry } from './entry.js';

/** Of the VEVENTs with one UID, those that no other has replaced; some producers give many events one UID. */
export function currentOf(versions: Entry[]): Entry[] {
	if (versions.length < 2) return versions;
	const newestFirst = [...versions].sort((a, b) => byRevision(b, a));
	const peers = newestFirst.filter(({ sequence }) => sequence === newestFirst[0].sequence);
	// What shares neither start nor title with a later one is another event. DTSTAMP is the time of the export, so it counts only at one start.
	const atStart = latestBy(peers, ({ event }) => +event.start);
	const byTitle = latestBy(peers, ({ event }) => event.title);
	const current = peers.filter(
		(entry) =>
			!byAge(entry, atStart.get(+entry.event.start) as Entry) &&
			!byRevision(entry, byTitle.get(entry.event.title) as Entry)
	);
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
