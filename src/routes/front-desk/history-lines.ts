import type { Entry } from 'daytide/history';
import { clockTime, courtName, dayName } from './formatting.js';

/** One entry of a booking's history, in words. */
export interface HistoryLine {
	version: number;
	what: string;
	who: string;
	at: string;
	isUndone: boolean;
	/** Whether an undo could still reach it. */
	isInEffect: boolean;
	/** Whether it made the booking, so that undoing it leaves none. */
	isFirst: boolean;
}

const FIELDS = {
	description: 'notes',
	location: 'location',
	color: 'colour',
	category: 'category'
};

/** A booking's history, newest first. */
export function historyLines(entries: Entry[]): HistoryLine[] {
	const undone = new Set(entries.map(({ reverts }) => reverts));
	return entries
		.map((entry) => ({
			version: entry.version,
			what: (entry.reverts ? 'Undo: ' : '') + changeOf(entry),
			who: String(entry.caller),
			at: entry.at,
			isFirst: !entry.before,
			isUndone: undone.has(entry.version),
			isInEffect: !entry.reverts && !undone.has(entry.version)
		}))
		.reverse();
}

function changeOf({ before, after }: Entry): string {
	if (!after) return 'Removed';
	const [start, end] = [String(after.start), String(after.end)];
	const place = `${courtName(after.resourceId)}, ${dayName(start)}, ${clockTime(start)}–${clockTime(end)}`;
	if (!before) return `Booked ${place}`;
	if (after.status === 'cancelled') return 'Cancelled';
	if (before.status === 'cancelled') return `Restored to ${place}`;
	const differs = (field: string): boolean => before[field] !== after[field];
	const changes = [
		['start', 'end', 'resourceId'].some(differs) && `Moved to ${place}`,
		differs('title') && `Renamed to “${after.title}”`,
		...Object.entries(FIELDS).map(([field, name]) => differs(field) && `Changed the ${name}`)
	].filter(Boolean);
	if (changes.length) return changes.join('. ');
	if (!differs('status')) return 'Edited';
	return after.status === 'confirmed' ? 'Confirmed' : 'Not confirmed';
}
