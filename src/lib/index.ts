export * from './core.js';
export { getLabels } from './engine/language.js';

export type { Draft, DragMode } from './engine/drag-state.svelte.js';
export type { EventStoreOptions } from './engine/store-options.js';
export type {
	CalendarOptions,
	CreateRange,
	EventChange,
	ViewStateOptions
} from './engine/options.js';
export type { Granularity } from './engine/periods.js';
export * from './engine/public.js';
export type { CalendarCell, CalendarState } from './engine/snapshot.svelte.js';

export {
	auto,
	bare,
	indigo,
	midnight,
	neutral,
	parchment,
	presets,
	type PresetName
} from './theme/presets.js';
export { probeTheme } from './theme/probe-theme.js';
export type { AutoThemeOptions } from './theme/theme.svelte.js';

export { default as Calendar, type CalendarProps } from './calendar/Calendar.svelte';
export { defaultViews } from './calendar/default-views.js';
export type { ViewProps } from './shell/view-props.js';
export type { CalendarView, EventState } from './stage/props.js';
export { getCalendar } from './stage/stage.svelte.js';
export { default as Agenda } from './views/agenda/Agenda.svelte';
export { default as DayGrid } from './views/planner/DayGrid.svelte';
export { default as WeekGrid } from './views/planner/WeekGrid.svelte';
export { default as MobileDay } from './views/planner/MobileDay.svelte';
export { default as MonthGrid } from './views/month/MonthGrid.svelte';
export { default as YearGrid } from './views/year/YearGrid.svelte';
export { default as MobileWeek } from './views/agenda/MobileWeek.svelte';
export { default as WeekSchedule, type WeekScheduleProps } from './calendar/WeekSchedule.svelte';
export { default as Settings } from './calendar/Settings.svelte';
export type { SettingsField } from './calendar/settings-field.js';
export { default as DayTimeline } from './views/timeline/DayTimeline.svelte';
export { default as WeekTimeline } from './views/timeline/WeekTimeline.svelte';
export { default as WeekHeatmap } from './views/heatmap/WeekHeatmap.svelte';
export { default as EventTable } from './views/table/EventTable.svelte';
export { allViews } from './calendar/all-views.js';
export type { DraggableInput } from './gestures/cargo.js';
export { draggableEvent, type DraggableOptions } from './gestures/draggable-event.js';
export type { EventEditorProps } from './stage/props.js';
export { default as DatePicker } from './picker/DatePicker.svelte';
export type { DatePickerProps } from './picker/props.js';
export type { PickerDayProps, PickerDayState } from './picker/cells.js';
export {
	createDatePicker,
	type DatePickerState,
	type PickerMonth
} from './picker/create-date-picker.svelte.js';
export type * from './picker/options.js';
export { builtInPresets } from './picker/presets.js';
