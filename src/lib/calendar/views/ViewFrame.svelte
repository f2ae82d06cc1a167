<!-- @component Gives a view the context of the calendar around it, or creates one if it stands alone. -->
<script lang="ts" generics="T">
	import { untrack, type Snippet } from 'svelte';
	import type { TimeInput } from '../../core/event.js';
	import { overlay } from '../../engine/options/overlay.js';
	import { builtInPeriods, findView } from '../../engine/view/periods.js';
	import { rootAttributes, type CalendarView, type SharedProps } from '../../ui/context/props.js';
	import {
		createCalendarContext,
		findCalendarContext,
		type CalendarContext
	} from '../../ui/context/context.js';
	import Frame from '../../ui/frame/Frame.svelte';
	import { isPrerendered } from '../../ui/frame/is-prerendered.js';
	import { viewFeatures } from '../presets/view-features.js';
	import type { ViewProps } from './view-props.js';

	interface Props {
		/** The id of the built-in view, which gives its period when it stands alone. */
		view: string;
		given: ViewProps<T>;
		/** Uses the phone layout at any width. */
		mobile?: boolean;
		children: Snippet;
	}

	let { view, given, mobile, children }: Props = $props();
	const id = $props.id();

	const outer = findCalendarContext();
	const own = untrack(() => {
		const shares =
			!given.adapter &&
			(!given.events || given.events === (outer?.engine.visibleEvents as unknown));
		if (outer && shares) return;
		// The outer calendar's default callbacks are ignored, as they would act on its adapter.
		const fromApp = <K extends keyof CalendarContext['defaults']>(name: K): SharedProps[K] =>
			given[name] === outer?.defaults[name] ? undefined : (given as SharedProps)[name];
		const props = overlay(given as SharedProps, {
			get views(): CalendarView[] {
				return [findView(builtInPeriods, view) as CalendarView];
			},
			get events(): SharedProps['events'] {
				return (given.events as SharedProps['events']) ?? [];
			},
			get mobile(): SharedProps['mobile'] {
				return given.mobile ?? mobile;
			},
			get theme(): string | undefined {
				return given.theme ?? given.style;
			},
			get currentDate(): TimeInput | undefined {
				return given.currentDate ?? given.focusDate;
			},
			get oneventclick(): SharedProps['oneventclick'] {
				return fromApp('oneventclick');
			},
			get oneventcreate(): SharedProps['oneventcreate'] {
				return fromApp('oneventcreate');
			},
			// `events` is not bound here, so edits can reach the app only through these callbacks.
			get readOnly(): boolean {
				return (
					given.readOnly ??
					!(given.adapter || given.oneventchange || given.oneventmove || fromApp('oneventcreate'))
				);
			}
		});
		return createCalendarContext(props, viewFeatures(), { prerendered: isPrerendered(id) });
	});

	const attributes = $derived({ ...rootAttributes(given), style: undefined, focusDate: undefined });
</script>

{#if own}
	<Frame {id} context={own} {attributes}>{@render children()}</Frame>
{:else}
	{@render children()}
{/if}
