import { join } from 'node:path';
import ts from 'typescript';
import { expect, test } from 'vitest';
import { programOf } from './compiler.js';
import { CHECKOUT } from './manual.js';

const APP = `
import { combineAdapters, createMemoryAdapter, createRestAdapter } from 'daytide/core';
import type { CalendarAdapter } from 'daytide/core';
import { createICalAdapter } from 'daytide/ical';
import type { DayCalendarElement } from 'daytide/widget';

interface Booking { seats: number }
const bookings = createRestAdapter<Booking>({ baseUrl: '/api' });
const feed = createICalAdapter({ url: '/holidays.ics' });
const empty = createMemoryAdapter([]);

const mixed = combineAdapters([bookings, feed, empty]);
mixed satisfies CalendarAdapter<Booking | Record<string, unknown>>;
combineAdapters([bookings, bookings]) satisfies CalendarAdapter<Booking>;
combineAdapters([feed, createMemoryAdapter([])]) satisfies CalendarAdapter;
// @ts-expect-error
combineAdapters([bookings, {}]);

declare const element: DayCalendarElement<Booking>;
element.adapter = bookings;
element.addEventListener('eventclick', ({ detail }) => detail.data?.seats.toFixed());

declare const rows: { id: number; title: string | null; start: Date; end: Date | null; color: string | null }[];
({ fetchEvents: async () => rows }) satisfies CalendarAdapter;
createMemoryAdapter(rows) satisfies CalendarAdapter;
// @ts-expect-error
createMemoryAdapter([{ start: null }]);
`;

test('the types take database rows, typed data and mixed sources', () => {
	const path = join(CHECKOUT, 'tests/docs/app.ts');
	const program = programOf([path], new Map([[path, APP]]));
	const faults = program.getSemanticDiagnostics(program.getSourceFile(path));
	expect(
		faults.map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, '\n'))
	).toEqual([]);
}, 180_000);
