export type { CalendarAdapter, FetchOptions, NewEvent, WriteOptions } from './core/adapter.js';
export type {
	DateRange,
	EventInput,
	EventStatus,
	Participant,
	TimeInput,
	TimelineEvent
} from './core/event.js';
export { ConcurrencyError, EventInputError, OfflineError } from './core/errors.js';
export { getDefaultLocale, is24HourLocale, setDefaultLocale } from './core/intl.js';
export { getLabels, resetLabels, setLabels, type CalendarLabels } from './core/labels.js';
export { parseTime } from './core/time-of-day.js';
export type { ColorOptions } from './adapters/colors.js';
export { generatePalette } from './theme/palette.js';
export {
	fmtDay,
	fmtTime,
	fmtWeekRange,
	monthLong,
	monthShort,
	weekdayLong,
	weekdayShort
} from './core/date-names.js';
export { countWorkdays, type WorkdayOptions } from './core/workdays.js';
export { formatInTimeZone, fromZonedTime, nowInZone, toZonedTime } from './core/zoned-time.js';
export type { BuiltInAdapter, WritableAdapter } from './adapters/built-in.js';
export { combineAdapters } from './adapters/combine.js';
export { createMemoryAdapter, type MemoryAdapter } from './adapters/memory.js';
export { RequestError } from './adapters/request-error.js';
export { createRestAdapter, type RestAdapterOptions } from './adapters/rest.js';
export { expandEvents, type ExpandOptions } from './recurrence/expand.js';
export {
	createRecurringAdapter,
	type RecurringAdapter,
	type RecurringAdapterOptions
} from './adapters/recurring.js';
export type { RecurringEvent } from './adapters/recurring-entry.js';
export type { BlockedSlot, WorkingHours } from './availability/hours.js';
export {
	RuleViolationError,
	type EventFilter,
	type Rule,
	type RuleChange,
	type RuleContext,
	type RuleResult,
	type Violation
} from './rules/rule.js';
export {
	parseCalendarSearchParams,
	serializeCalendarParams,
	type CalendarRoute
} from './core/route.js';
export { withCache, type CacheOptions } from './adapters/cache.js';
export type { Scope } from './recurrence/edit-series.js';
export type { CalendarResource, ResourceInput } from './core/resource.js';
export { toEvents, type EventFields } from './core/to-events.js';
export type { RuleOptions } from './rules/context.js';
export { domainRule, type DomainRuleOptions } from './rules/domain.js';
export { maxDuration, minDuration, minGranularityDuration } from './rules/duration.js';
export { noOverlap, warnOnOverlap } from './rules/overlap.js';
export { workingHoursOnly } from './rules/availability.js';
export { withRules, type GuardedAdapter, type GuardOptions } from './adapters/with-rules.js';
export type { Availability } from './availability/schedule.js';
export { findFreeSlots, type FreeSlot } from './rules/free-slots.js';
export type { SlotQuery } from './rules/slot-query.js';
