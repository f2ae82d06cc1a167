import { show } from './errors.js';
import type { EventInput } from './event.js';

/** Where each field of an event comes from: a key of the row, or a function of it. */
export type EventFields<Row> = {
	[Field in Exclude<keyof EventInput, 'data'>]?:
		keyof Row | ((row: Row, index: number) => EventInput<Row>[Field] | null | undefined);
};

const USUAL_FIELDS = { id: 'id', title: 'title', start: 'start', end: 'end' };

/** Maps an app's own rows to events, and keeps each row in `data`. */
export function toEvents<Row extends object>(
	rows: readonly Row[],
	fields: EventFields<Row> = {}
): EventInput<Row>[] {
	if (!Array.isArray(rows))
		throw new TypeError(`toEvents needs a list of rows, but got ${show(rows)}`);
	const sources = Object.entries({ ...USUAL_FIELDS, ...fields });
	// Times are not parsed here, as only the calendar knows their zone.
	return rows.map((row, index) => {
		const event: Record<string, unknown> = {};
		for (const [field, source] of row ? sources : []) {
			const value = typeof source === 'function' ? source(row, index) : row[source];
			if (value === undefined || value === null) continue;
			const isId = field === 'id' || field === 'resourceId';
			event[field] = isId && typeof value === 'number' ? String(value) : value;
		}
		return { ...event, data: row } as EventInput<Row>;
	});
}
