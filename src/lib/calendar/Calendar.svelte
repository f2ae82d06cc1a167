<!-- @component A complete, editable, themed calendar: `<Calendar {adapter} />` or `<Calendar {events} />`. -->
<script lang="ts" module>
	import type { EventData, EventInput, TimeInput } from '../core/event.js';
	import type { RootAttributes } from './views/view-props.js';
	import type { CalendarView, SharedProps } from '../ui/context/props.js';

	/** The props of `<Calendar>`; other attributes go to its root element. */
	export interface CalendarProps<T = EventData> extends SharedProps<T>, RootAttributes {}
</script>

<script lang="ts" generics="T = EventData">
	import { untrack, type Component } from 'svelte';
	import { dayToIso } from '../core/day.js';
	import type { CalendarEngine } from '../engine/public.js';
	import Frame from '../ui/frame/Frame.svelte';
	import { isPrerendered } from '../ui/frame/is-prerendered.js';
	import { rootAttributes } from '../ui/context/props.js';
	import { createCalendarContext, type CalendarContext } from '../ui/context/context.js';
	import { defaultViews } from './views/default-views.js';
	import { editor } from '../features/editor/feature.js';
	import { overlay } from '../engine/options/overlay.js';
	import { agenda } from '../views/agenda/feature.js';
	import { month } from '../views/month/feature.js';
	import { viewFeatures } from './presets/view-features.js';
	import WeekGrid from './views/WeekGrid.svelte';
	import Toolbar from './toolbar/Toolbar.svelte';

	// Each bindable prop is read a second time, as the app passed it. When a prop is not bound,
	// Svelte resets its local copy whenever spread props change, which would undo the user's changes.
	let {
		events = $bindable(),
		view = $bindable(),
		currentDate = $bindable(),
		hourHeight = $bindable(),
		search = $bindable(),
		events: givenEvents,
		view: givenView,
		currentDate: givenDate,
		hourHeight: givenHourHeight,
		search: givenSearch,
		...rest
	}: CalendarProps<T> = $props();
	const id = $props.id();

	const options = overlay(
		untrack(() => rest as SharedProps<T>),
		{
			get events(): readonly EventInput<T>[] | undefined {
				return givenEvents;
			},
			get views(): readonly CalendarView[] {
				return rest.views?.length ? rest.views : defaultViews;
			},
			get view(): string | undefined {
				return givenView;
			},
			get currentDate(): TimeInput | undefined {
				return givenDate;
			},
			get hourHeight(): number | undefined {
				return givenHourHeight;
			},
			get search(): string | undefined {
				return givenSearch;
			},
			onviewchange(next: string): void {
				if (view !== next) view = next;
				const isBound = givenView === next;
				rest.onviewchange?.(next);
				// The callback may reject the change by resetting the bound value. No effect would notice
				// that.
				if (isBound && givenView !== next) context.engine.view.jump(givenView);
			},
			ondatechange(date: Date): void {
				// If the app has just set the date, its value is not overwritten.
				if (!context.engine.view.isControlled) currentDate = date;
				const { isControlled: isBound, focus } = context.engine.view;
				rest.ondatechange?.(date);
				const { day } = context.engine.view.requested;
				if (isBound && day !== undefined && day !== focus)
					context.engine.view.jump(undefined, dayToIso(day));
			}
		}
	);
	const context: CalendarContext<T> = createCalendarContext(
		options,
		viewFeatures(editor, month, agenda),
		{
			prerendered: isPrerendered(id),
			onevents: (next) => (events = next),
			onzoom: (next) => (hourHeight = next)
		}
	);

	/** The calendar's stores, as in `calendar.engine.view.next()`. */
	export const engine: CalendarEngine<T> = context.engine;

	$effect(() => {
		const typed = context.engine.filters.search;
		if (typed !== untrack(() => search ?? '')) search = typed;
	});

	const current = $derived(context.engine.view.current as CalendarView);
	const phoneWeek = $derived(
		context.size.mobile &&
			current.component === WeekGrid &&
			context.engine.features.get('agenda')?.PlannerList
	);
	const View = $derived((phoneWeek || current.component) as Component<Record<string, unknown>>);
</script>

<Frame {id} context={context as CalendarContext} attributes={rootAttributes(rest)}>
	{#snippet header()}
		{#if rest.toolbar}{@render rest.toolbar(engine)}{:else}<Toolbar />{/if}
	{/snippet}
	<View
		events={engine.visibleEvents}
		focusDate={engine.view.focusDate}
		locale={context.engine.display.formats.locale}
		readOnly={rest.readOnly}
		oneventclick={rest.oneventclick ?? context.defaults.oneventclick}
		oneventcreate={rest.oneventcreate ??
			(context.engine.permissions.canCreate ? context.defaults.oneventcreate : undefined)}
		{...current.props}
	/>
</Frame>
