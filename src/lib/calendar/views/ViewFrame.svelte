<!-- @component Lets a view use the calendar around it, or gives it one of its own. -->
<script lang="ts" generics="T">
	import { untrack, type Snippet } from 'svelte';
	import type { TimeInput } from '../../core/event.js';
	import type { ViewPeriod } from '../../engine/view/periods.js';
	import { overlay, rootAttributes, type CalendarView, type StageProps } from '../../ui/context/props.js';
	import { findStage, Stage } from '../../ui/context/context.svelte.js';
	import Frame from '../../ui/frame/Frame.svelte';
	import { isPrerendered } from '../../ui/frame/prerendered.js';
	import type { ViewProps } from '../../ui/frame/view-props.js';

	interface Props {
		period: ViewPeriod;
		given: ViewProps<T>;
		/** The view is made for phones, wherever it stands. */
		mobile?: boolean;
		children: Snippet;
	}

	let { period, given, mobile, children }: Props = $props();
	const id = $props.id();

	const around = findStage();
	const own = untrack(() => {
		const shares =
			!given.adapter &&
			(!given.events || given.events === (around?.engine.visibleEvents as unknown));
		if (around && shares) return;
		// The defaults of the calendar around it would open and create in another source.
		const fromApp = <K extends keyof Stage['defaults']>(name: K): StageProps[K] =>
			given[name] === around?.defaults[name] ? undefined : (given as StageProps)[name];
		const props = overlay(given as StageProps, {
			get views(): CalendarView[] {
				return [period as CalendarView];
			},
			get events(): StageProps['events'] {
				return (given.events as StageProps['events']) ?? [];
			},
			get mobile(): StageProps['mobile'] {
				return given.mobile ?? mobile;
			},
			get theme(): string | undefined {
				return given.theme ?? given.style;
			},
			get currentDate(): TimeInput | undefined {
				return given.currentDate ?? given.focusDate;
			},
			get oneventclick(): StageProps['oneventclick'] {
				return fromApp('oneventclick');
			},
			get oneventcreate(): StageProps['oneventcreate'] {
				return fromApp('oneventcreate');
			},
			// A list that is not bound has no way back to the app but through these callbacks.
			get readOnly(): boolean {
				return (
					given.readOnly ??
					!(given.adapter || given.oneventchange || given.oneventmove || fromApp('oneventcreate'))
				);
			}
		});
		return new Stage(props, { prerendered: isPrerendered(id) });
	});

	const attributes = $derived({ ...rootAttributes(given), style: undefined, focusDate: undefined });
</script>

{#if own}
	<Frame stage={own} {attributes}>{@render children()}</Frame>
{:else}
	{@render children()}
{/if}
