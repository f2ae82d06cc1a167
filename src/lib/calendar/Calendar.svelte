<!-- @component A complete, editable, themed calendar: `<Calendar {adapter} />` or `<Calendar {events} />`. -->
<script lang="ts" module>
	import type { EventData, EventInput, TimeInput } from '../core/event.js';
	import type { RootAttributes } from '../ui/frame/view-props.js';
	import type { CalendarView, StageProps } from '../ui/context/props.js';

	/** The props of `<Calendar>`; other attributes go to its root element. */
	export interface CalendarProps<T = EventData> extends StageProps<T>, RootAttributes {}
</script>

<script lang="ts" generics="T = EventData">
	import { untrack, type Component } from 'svelte';
	import { dayToIso } from '../core/day.js';
	import type { CalendarEngine } from './create-calendar.js';
	import Frame from '../ui/frame/Frame.svelte';
	import { isPrerendered } from '../ui/frame/prerendered.js';
	import { overlay, rootAttributes } from '../ui/context/props.js';
	import { Stage } from '../ui/context/context.svelte.js';
	import { defaultViews, standInFor } from './views/default-views.js';
	import EditorSlot from '../features/editor/EditorSlot.svelte';
	import Toolbar from './toolbar/Toolbar.svelte';

	// Each bindable prop is also read as the app gives it. Svelte's own copy of one that is not bound
	// falls back whenever spread props change, which would undo what the user did.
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
		untrack(() => rest as StageProps<T>),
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
				// A callback may refuse the step by putting the bound value back, which no effect would see.
				if (isBound && givenView !== next) stage.engine.view.jump(givenView);
			},
			ondatechange(date: Date): void {
				// A day that the app has just set stays as the app wrote it.
				if (!stage.engine.view.isAsked) currentDate = date;
				const { isAsked: isBound, focus } = stage.engine.view;
				rest.ondatechange?.(date);
				const { day } = stage.engine.view.asked;
				if (isBound && day !== undefined && day !== focus)
					stage.engine.view.jump(undefined, dayToIso(day));
			}
		}
	);
	const stage: Stage<T> = new Stage(options, {
		prerendered: isPrerendered(id),
		onevents: (next) => (events = next),
		onzoom: (next) => (hourHeight = next)
	});

	/** The calendar's stores, as in `calendar.engine.view.next()`. */
	export const engine: CalendarEngine<T> = stage.engine;

	$effect(() => {
		const typed = stage.engine.filters.search;
		if (typed !== untrack(() => search ?? '')) search = typed;
	});

	const current = $derived(stage.engine.view.current as CalendarView);
	const View = $derived(
		((stage.mobile && standInFor(current)) || current.component) as Component<
			Record<string, unknown>
		>
	);
</script>

<Frame stage={stage as Stage} attributes={rootAttributes(rest)}>
	{#snippet header()}
		{#if rest.toolbar}{@render rest.toolbar(engine)}{:else}<Toolbar />{/if}
	{/snippet}
	{#snippet dialogs()}<EditorSlot />{/snippet}
	<View
		events={engine.visibleEvents}
		focusDate={engine.view.focusDate}
		locale={stage.engine.display.formats.locale}
		readOnly={rest.readOnly}
		oneventclick={rest.oneventclick ?? stage.defaults.oneventclick}
		oneventcreate={rest.oneventcreate ??
			(stage.engine.edits.canCreate ? stage.defaults.oneventcreate : undefined)}
		{...current.props}
	/>
</Frame>
