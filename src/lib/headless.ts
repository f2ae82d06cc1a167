// scripts/build-headless.js compiles this entry, so that its users need no Svelte.
export type { Draft, DragMode } from './engine/drag-state.svelte.js';
export type { EventStoreOptions } from './engine/events/store-options.js';
export type {
	CalendarOptions,
	CreateRange,
	EventChange,
	ViewStateOptions
} from './engine/options/options.js';
export type { Granularity } from './engine/view/periods.js';
export type * from './engine/public.js';
export * from './calendar/create-calendar.js';
export type { CalendarCell, CalendarState } from './engine/snapshot.svelte.js';
export type { PickerDayProps, PickerDayState } from './picker/cells.js';
export {
	createDatePicker,
	type DatePickerState,
	type PickerMonth
} from './picker/create-date-picker.svelte.js';
export type * from './picker/options.js';
export { builtInPresets } from './picker/presets.js';
