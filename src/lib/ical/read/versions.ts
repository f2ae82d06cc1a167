import { textOf } from '../format/components.js';
import type { VEvent } from './vevent.js';

/** Drops the outdated versions among VEVENTs with one UID. Some producers give many events the same UID. */
export function currentVersions(versions: VEvent[]): VEvent[] {
	if (versions.length < 2) return versions;
	const newestFirst = [...versions].sort((a, b) => byRevision(b, a));
	const newest = newestFirst.filter(({ sequence }) => sequence === newestFirst[0].sequence);
	// One with another start and title is another event. DTSTAMP may be just the time of the export.
	const atStart = latestBy(newest, ({ event }) => +event.start);
	const byTitle = latestBy(newest, ({ event }) => event.title);
	const current = newest.filter(
		(vevent) =>
			!byAge(vevent, atStart.get(+vevent.event.start) as VEvent) &&
			!byRevision(vevent, byTitle.get(vevent.event.title) as VEvent)
	);
	return [...latestBy(current, ({ event }) => `${+event.start} ${event.title}`).values()];
}

/** The newest VEVENT for each key, or the first of equals. */
export function latestBy<K>(vevents: VEvent[], keyFor: (vevent: VEvent) => K): Map<K, VEvent> {
	const latest = new Map<K, VEvent>();
	for (const vevent of vevents) {
		const key = keyFor(vevent);
		const best = latest.get(key);
		if (!best || byAge(vevent, best) > 0) latest.set(key, vevent);
	}
	return latest;
}

function byRevision(a: VEvent, b: VEvent): number {
	return a.sequence - b.sequence || byStamp('LAST-MODIFIED', a, b);
}

function byAge(a: VEvent, b: VEvent): number {
	return byRevision(a, b) || byStamp('DTSTAMP', a, b);
}

function byStamp(name: string, ...vevents: [VEvent, VEvent]): number {
	const [a, b] = vevents.map(({ component }) => textOf(component, name) ?? '');
	return a === b ? 0 : a < b ? -1 : 1;
}
