export { createICalAdapter, type ICalAdapter, type ICalAdapterOptions } from './ical/adapter.js';
export { parseICal, type ParsedICal, type ParseICalOptions } from './ical/parse.js';
export type { ICalWarning } from './ical/warnings.js';
export { toICal, type ToICalOptions } from './ical/write.js';
