export type { CalendarAdapter, FetchOptions, NewEvent, WriteOptions } from './core/adapter.js';
export type { DateRange, EventInput, EventStatus, TimeInput, TimelineEvent } from './core/event.js';
export { EventInputError } from './core/errors.js';
export { getDefaultLocale, is24HourLocale, setDefaultLocale } from './core/intl.js';
export { getLabels, resetLabels, setLabels, type CalendarLabels } from './core/labels.js';
export { parseTime } from './core/time-of-day.js';
export type { ColorOptions } from './adapters/colors.js';
export { generatePalette } from './theme/palette.js';
