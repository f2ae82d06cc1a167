import { getContext, setContext, untrack } from 'svelte';
import { dayToDate, localDay, type Day } from '../../core/day.js';
import type { EventData, Placement, TimelineEvent } from '../../core/event.js';
import { getZone, type Zone } from '../../core/zone.js';
import { Engine, type Bindings } from '../../engine/engine.svelte.js';
import type { Draft } from '../../engine/drag-state.svelte.js';
import type { CalendarEngine } from '../../calendar/create-calendar.js';
import { WIDTH_RANGE } from '../../engine/options/resources.svelte.js';
import { EventPaints } from '../../theme/event-paints.svelte.js';
import { Theme } from '../../theme/theme.svelte.js';
import type { StageProps } from './props.js';
import { isNarrowScreen } from './screen.js';

/** How a component ties a stage to its bindable props. */
export interface StageBindings<T> extends Bindings<T> {
	onzoom?: (hourHeight: number) => void;
}

/** The least and the greatest `hourHeight` that zooming reaches. */
const ZOOM_RANGE = [24, 240] as const;

const NARROW_BOX = 480;
const STAGE = /* @__PURE__ */ Symbol();

/** What the parts of one calendar share on the page: its engine, theme, props and size. */
export class Stage<T = EventData> {
	readonly props: StageProps<T>;
	readonly engine: Engine<T>;
	readonly theme: Theme;
	readonly paints: EventPaints;
	/** Whether the first paint is the server's. */
	readonly prerendered: boolean;
	/** The root's width in pixels; 0 on the server and while hidden. */
	width = $state(0);
	/** The root's height in pixels before the view was drawn. */
	firstHeight = 0;
	/** The pixels that a view's sticky head covers; as a CSS variable it would restyle every event. */
	headHeight = $state(0);
	/** Whether the root is on the page, and its width has been read. */
	measured = $state(false);
	/** Whether the layout for phones is on. */
	readonly mobile: boolean;
	/** Whether the focus is in the view, so that it stays there when the view is replaced. */
	holdsFocus = false;
	/** The event at the view's tab stop, which the next view takes over. */
	stopId: string | undefined;
	/** Makes the draft of something that the keyboard has brought in from outside, for Enter to set down. */
	carried = $state.raw<(slot: { day: Day; minute?: number }) => Draft>();
	/** The new event that the editor is open for. */
	picked = $state.raw<Draft<T>>();
	/** The last thing said to screen readers. */
	announcement = $state('');
	/** Whether there is nothing to show, and no answer is awaited that could change that. */
	readonly isEmpty: boolean;

	readonly secondZone: Zone | undefined;
	/** `Infinity` unless the prop sets a limit. */
	readonly maxEventsPerDay: number;
	/** 0 unless the prop sets it. */
	readonly resourceWidth: number;

	/** What a view gets in place of callbacks that the app does not give. */
	readonly defaults = {
		oneventclick: (event: TimelineEvent<T>): void => this.open(event),
		oneventcreate: (place: Placement): void => this.engine.edits.create(place)
	};

	readonly #onzoom: StageBindings<T>['onzoom'];
	readonly #dimsPast: boolean;
	#hourHeight: number;

	constructor(props: StageProps<T>, bindings: StageBindings<T>) {
		this.props = props;
		this.prerendered = !!bindings.prerendered;
		this.#onzoom = bindings.onzoom;
		const engine = (this.engine = untrack(() => new Engine(props, bindings)));
		this.theme = new Theme(props);
		this.paints = new EventPaints(this.theme);
		const hourHeight = engine.reader.number('hourHeight', () => props.hourHeight, 56, [8, 1000]);
		this.#hourHeight = $derived(hourHeight());
		const secondZone = engine.reader.one(
			() => (props.secondTimezone ? getZone(props.secondTimezone) : undefined),
			() => undefined
		);
		this.secondZone = $derived(secondZone());
		const most = engine.reader.number('maxEventsPerDay', () => props.maxEventsPerDay, Infinity, [
			0,
			Infinity
		]);
		this.maxEventsPerDay = $derived(Math.floor(most()));
		const width = engine.reader.number('resourceWidth', () => props.resourceWidth, 0, WIDTH_RANGE);
		this.resourceWidth = $derived(width());
		this.mobile = $derived.by(() => {
			if (typeof props.mobile === 'boolean') return props.mobile;
			// Until then the markup must be the server's, which knows no width.
			return this.measured && (isNarrowScreen() || (this.width > 0 && this.width < NARROW_BOX));
		});
		this.#dimsPast = $derived(!props.equalDays);
		this.isEmpty = $derived(
			!engine.visibleEvents.length && engine.events.loader.answered && !engine.events.error
		);
	}

	get hourHeight(): number {
		return this.#hourHeight;
	}

	/** Zooms to an hour height, within bounds. */
	zoomTo(hourHeight: number): void {
		const [least, most] = ZOOM_RANGE;
		const within = Math.min(
			Math.max(hourHeight, Math.min(least, this.#hourHeight)),
			Math.max(most, this.#hourHeight)
		);
		this.#hourHeight = Math.round(within * 10) / 10;
		this.#onzoom?.(this.#hourHeight);
	}

	isPastDay(day: Day): boolean {
		return this.#dimsPast && day < this.engine.display.today;
	}

	isPast({ end, allDay }: TimelineEvent<T>): boolean {
		const { display } = this.engine;
		return (
			this.#dimsPast && (allDay ? localDay(end) <= display.today : end.getTime() <= display.now)
		);
	}

	/** The style that colours an event: by its own colour, else its resource's, else by its category, else its title. */
	paint(event: TimelineEvent<T>, quiet: boolean = false): string {
		const { paints } = this;
		const { category, title, resourceId } = event;
		const color = event.color || (resourceId && this.engine.resources.byId(resourceId)?.color);
		if (color) return paints.paint(color, paints.automatic(), quiet);
		return paints.paint(paints.automatic(category || title), undefined, quiet);
	}

	/** What a resource is called, "Unassigned" if it is not known, and nothing in a calendar with none. */
	resourceName(id: string | undefined): string {
		const { display, resources } = this.engine;
		return resources.list.length ? (resources.byId(id)?.label ?? display.labels.unassigned) : '';
	}

	/** Selects an event and hands it to the app, or else to the editor. */
	open(event: TimelineEvent<T>): void {
		this.engine.selection.select(event.id);
		(this.props.oneventclick ?? this.engine.edits.onopen)?.(event);
	}

	/** Adds an event to the selection or takes it out, and lets go of those that are no longer on screen. */
	toggle({ id }: TimelineEvent<T>): void {
		const { selection, visibleEvents } = this.engine;
		const gone = selection.ids.filter((one) => !visibleEvents.some((event) => event.id === one));
		for (const one of new Set([...gone, id])) selection.toggle(one);
		this.announceSelection();
	}

	/** Has screen readers say how many events are selected. */
	announceSelection(): void {
		const { display, selection } = this.engine;
		this.announce(`${display.labels.selected}: ${display.labels.nEvents(selection.ids.length)}`);
	}

	/** Goes to a day, in a view of one day if the calendar has one. */
	openDay(day: Day): void {
		const { selection, view } = this.engine;
		const views = this.props.views ?? [];
		const shorter = ['day', 'week', 'month'].flatMap((period) =>
			views.filter(({ granularity }) => granularity === period)
		);
		view.goTo(dayToDate(day));
		if (shorter[0] && shorter[0].granularity !== view.granularity) view.setView(shorter[0].id);
		else selection.selectDate(dayToDate(day));
	}

	/** Has screen readers say something, also if it is what they said last. */
	announce(text: string): void {
		this.announcement = untrack(() => this.announcement) === text ? `${text}\u00a0` : text;
	}
}

/** Hands a stage to the components inside. */
export function provideStage<T>(stage: Stage<T>): void {
	setContext(STAGE, stage);
}

/** The stage around a component, if there is one. */
export function findStage(): Stage | undefined {
	return getContext<Stage | undefined>(STAGE);
}

/** The stage around a component. */
export function getStage(): Stage {
	const stage = findStage();
	if (stage) return stage;
	throw new Error('No calendar here: call getCalendar() in a component inside <Calendar>');
}

/** The engine of the calendar around a component, such as a view of your own. */
export function getCalendar<T = EventData>(): CalendarEngine<T> {
	return getStage().engine as CalendarEngine<T>;
}
