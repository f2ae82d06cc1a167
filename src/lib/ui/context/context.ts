import { getContext, setContext, untrack, type Component } from 'svelte';
import type { EventData, Placement, TimelineEvent } from '../../core/event.js';
import { Engine, type Bindings } from '../../engine/engine.svelte.js';
import type { Feature } from '../../engine/features.svelte.js';
import type { CalendarEngine } from '../../engine/public.js';
import { forPaper } from '../../theme/paper.js';
import { Theme } from '../../theme/theme.svelte.js';
import { openEvent } from './actions.js';
import { Announcer } from './announcer.svelte.js';
import { Appearance } from './appearance.svelte.js';
import { EventColors } from './event-colors.svelte.js';
import type { SharedProps } from './props.js';
import { Size } from './size.svelte.js';

/** The stores that the components of one calendar share. Each component takes those that it needs. */
export interface CalendarContext<T = EventData> {
	readonly engine: Engine<T>;
	readonly props: SharedProps<T>;
	readonly theme: Theme;
	readonly colors: EventColors;
	readonly size: Size;
	readonly appearance: Appearance;
	readonly announcer: Announcer;
	/** The callbacks that a view gets when the app passes none. */
	readonly defaults: {
		oneventclick(event: TimelineEvent<T>): void;
		oneventcreate(place: Placement): void;
	};
}

/** How a component connects a calendar to its bindable props. */
export interface ContextBindings<T> extends Bindings<T> {
	onzoom?: (hourHeight: number) => void;
}

const KEY = /* @__PURE__ */ Symbol();

/** Creates the stores of a calendar with these features. */
export function createCalendarContext<T>(
	props: SharedProps<T>,
	features: readonly Feature[],
	bindings: ContextBindings<T>
): CalendarContext<T> {
	return untrack(() => {
		const engine = new Engine(props, features, bindings);
		const size = new Size(props, engine.reader, bindings.onzoom);
		const theme = new Theme(props, (own, root) => (size.printing ? forPaper(own, root) : own));
		const context: CalendarContext<T> = {
			engine,
			props,
			theme,
			colors: new EventColors(theme, engine.resources, props),
			size,
			appearance: new Appearance(props, engine),
			announcer: new Announcer(),
			defaults: {
				oneventclick: (event) => openEvent(event, context),
				oneventcreate: (place) => engine.features.use('editing', (editing) => editing.create(place))
			}
		};
		engine.open(context);
		return context;
	});
}

/** The `Overlay` or `Status` of a feature, which is given the calendar's root element. */
export type FeatureComponent = Component<{ root: HTMLElement }>;

/** Hands a calendar's context to the components inside. */
export function setCalendarContext<T>(context: CalendarContext<T>): void {
	setContext(KEY, context);
}

/** The context of the calendar around a component, if there is one. */
export function findCalendarContext(): CalendarContext | undefined {
	return getContext(KEY);
}

/** The context of the calendar around a component. */
export function getCalendarContext(): CalendarContext {
	const context = findCalendarContext();
	if (context) return context;
	throw new Error('No calendar here: call getCalendar() in a component inside <Calendar>');
}

/** The engine of the calendar around a component, such as a view of your own. */
export function getCalendar<T = EventData>(): CalendarEngine<T> {
	return getCalendarContext().engine as CalendarEngine<T>;
}
