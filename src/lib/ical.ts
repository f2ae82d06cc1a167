export { createICalAdapter, type ICalAdapter, type ICalAdapterOptions } from './ical/adapter.js';
export { parseICal, type ParsedICal, type ParseICalOptions } from './ical/read/parse.js';
export type { ICalWarning } from './ical/format/warnings.js';
export { toICal, type ToICalOptions } from './ical/write/calendar.js';
