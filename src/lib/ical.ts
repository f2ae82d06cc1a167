export { createICalAdapter, type ICalAdapter, type ICalAdapterOptions } from './ical/adapter.js';
export type { ParsedICal } from './ical/read/calendar.js';
export { parseICal, type ParseICalOptions } from './ical/read/parse.js';
export type { ICalWarning } from './ical/format/warnings.js';
export { toICal, type ToICalOptions } from './ical/write/calendar.js';
