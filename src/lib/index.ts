export * from './core.js';
export { getLabels } from './engine/options/language.js';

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
export { defaultViews } from './calendar/views/default-views.js';
export type { ViewProps } from './calendar/views/view-props.js';
export type { CalendarView, EventState } from './ui/context/props.js';
export { getCalendar } from './ui/context/context.js';
export { default as Agenda } from './calendar/views/Agenda.svelte';
export { default as DayGrid } from './calendar/views/DayGrid.svelte';
export { default as WeekGrid } from './calendar/views/WeekGrid.svelte';
export { default as MobileDay } from './calendar/views/MobileDay.svelte';
export { default as MonthGrid } from './calendar/views/MonthGrid.svelte';
export { default as YearGrid } from './calendar/views/YearGrid.svelte';
export { default as MobileWeek } from './calendar/views/MobileWeek.svelte';
export { default as WeekSchedule, type WeekScheduleProps } from './calendar/WeekSchedule.svelte';
export { default as Settings } from './calendar/settings/Settings.svelte';
export type { SettingsField } from './calendar/settings/settings-field.js';
export { default as DayTimeline } from './calendar/views/DayTimeline.svelte';
export { default as WeekTimeline } from './calendar/views/WeekTimeline.svelte';
export { default as WeekHeatmap } from './calendar/views/WeekHeatmap.svelte';
export { default as EventTable } from './calendar/views/EventTable.svelte';
export { default as MonthTimeline } from './calendar/views/MonthTimeline.svelte';
export { default as YearTimeline } from './calendar/views/YearTimeline.svelte';
export { default as WeekRow } from './calendar/views/WeekRow.svelte';
export { default as MultiMonth } from './calendar/views/MultiMonth.svelte';
export type { ResourceColumn } from './ui/context/props.js';
export { allViews } from './calendar/views/all-views.js';
export type { DraggableInput } from './features/gestures/external/payload.js';
export {
	draggableEvent,
	type DraggableOptions
} from './features/gestures/external/draggable-event.js';
export type { Field } from './core/field.js';
export type { EditorFieldsProps, EditorOptions, EventEditorProps } from './ui/context/props.js';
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
export { default as Booking } from './booking/form/Booking.svelte';
export type { BookingProps } from './booking/form/props.js';
