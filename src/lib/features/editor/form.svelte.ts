import { DAY_MS, dayToIso, LAST_DAY, weekday, type Day } from '../../core/day.js';
import { sameValue } from '../../core/equality.js';
import type { EventData, Placement, TimelineEvent } from '../../core/event.js';
import { zoneOr, type Zone } from '../../core/zone.js';
import type { Engine } from '../../engine/engine.svelte.js';
import { toWallSeries, wallStart, type WallSeries } from '../../recurrence/wall-series.js';
import { writeRules } from '../../recurrence/write-rule.js';
import { CUSTOM, NEVER, repeatFor, ruleIn, type Repeat } from './repeat.js';
import { dayIn, movedTo, placeIn, timesFor, withAllDay, type Times } from './times.js';

const TEXTS = ['title', 'resourceId', 'color', 'location', 'description'] as const;

type Fault = 'badCount' | 'incompleteTime' | 'endBeforeStart';
type Texts = Record<(typeof TEXTS)[number], string>;

/** The series that an event belongs to, or else the event itself, in the zone in which it repeats. */
export function wallSeriesOf(event: TimelineEvent, engine: Engine): WallSeries<EventData> {
	const whole = engine.events.seriesOf(event) ?? event;
	return toWallSeries(whole, zoneOr(whole.timezone, engine.display.zone));
}

/** What is typed in the editor, and the change that it comes to. */
export class Form {
	texts: Texts;
	times: Times;
	repeat: Repeat;
	/** Where the event would be; the last sound place while the fields have a fault. */
	readonly place: Placement;
	/** The day on which the rule has it, in the zone in which it repeats; it moves with the start. */
	readonly day: Day;
	/** The ticked weekdays, which move with the start until the user sets them. */
	readonly weekdays: number[];
	/** The last date, which moves with the start until the user sets it. */
	readonly until: string;
	readonly series: WallSeries<EventData>;
	readonly timesFault: Fault | undefined;
	readonly repeatFault: Fault | undefined;
	/** The fields that differ from the event's. */
	readonly patch: Partial<TimelineEvent>;

	readonly #zone: Zone;
	#base: Placement;
	#endWaits = false;
	/** Which of date and time were typed for the end, and not yet for the start. */
	readonly #awaited = new Set<string>();
	#lastField = '';
	#ticked = $state.raw<number[]>();
	#typedUntil = $state<string>();

	constructor(event: TimelineEvent, engine: Engine) {
		const zone = (this.#zone = engine.display.zone);
		const before = wallSeriesOf(event, engine);
		const dayOf = (place: Placement): Day => Math.floor(wallStart(place, before.zone) / DAY_MS);
		const texts = Object.fromEntries(TEXTS.map((name) => [name, event[name] ?? ''])) as Texts;
		const ruled = dayOf({ ...event, start: event.originalStart ?? event.start });
		const repeat = repeatFor(before, ruled);
		this.texts = $state({ ...texts });
		this.times = $state(timesFor(event, zone));
		this.repeat = $state(structuredClone(repeat));
		this.#base = $state.raw({ start: event.start, end: event.end, allDay: !!event.allDay });

		const read = $derived(placeIn(this.times, this.#base, zone));
		this.timesFault = $derived(typeof read === 'string' ? read : undefined);
		this.place = $derived(typeof read === 'string' ? this.#base : read);
		this.day = $derived(ruled + dayOf(this.place) - dayOf(event));
		const following = $derived(
			repeat.weekdays.map((one) => weekday(this.day + one - weekday(ruled))).sort()
		);
		this.weekdays = $derived.by(() => this.#ticked ?? following);
		const movedUntil = $derived(
			dayToIso(Math.min(dayIn(repeat.until) + this.day - ruled, LAST_DAY))
		);
		this.until = $derived.by(() => this.#typedUntil ?? movedUntil);

		const { frequency } = $derived(this.repeat);
		const keepsRule = $derived(
			frequency < 0
				? frequency === CUSTOM || repeat.frequency === NEVER
				: sameValue($state.snapshot(this.repeat), repeat) &&
						sameValue(this.weekdays, following) &&
						(this.repeat.ends !== 'on' || this.until === movedUntil)
		);
		const moved = $derived({
			...before,
			event: { ...before.event, allDay: this.place.allDay },
			start: wallStart(this.place, before.zone)
		});
		const rule = $derived(
			frequency < 0
				? undefined
				: ruleIn({ ...this.repeat, weekdays: this.weekdays, until: this.until }, moved, this.day)
		);
		this.repeatFault = $derived(typeof rule === 'string' && !keepsRule ? rule : undefined);
		this.series = $derived(
			typeof rule === 'object'
				? { ...moved, rules: [rule] }
				: { ...before, rules: keepsRule ? before.rules : [] }
		);

		this.patch = $derived.by(() => {
			const patch: Partial<TimelineEvent> = {};
			for (const name of TEXTS) {
				const text = this.texts[name];
				if (text === texts[name]) continue;
				if (name === 'title') patch.title = text.trim();
				else
					patch[name] = (/^(location|description)$/.test(name) ? text.trim() : text) || undefined;
			}
			const { start, end, allDay } = this.place;
			if (!allDay !== !event.allDay) Object.assign(patch, { start, end, allDay });
			else if (+start !== +event.start || +end !== +event.end) Object.assign(patch, { start, end });
			if (keepsRule) return patch;
			patch.rrule = writeRules(this.series.rules);
			if (!before.rules.length && !before.event.timezone) patch.timezone = zone.name;
			return patch;
		});
	}

	/** Takes a changed field; the end goes along with the start, unless it was put before it and waits for it. */
	setTime(name: Exclude<keyof Times, 'allDay'>, value: string): void {
		const wasSound = !this.timesFault;
		this.times[name] = value;
		const isInverted = this.timesFault === 'endBeforeStart';
		const isEnd = name.startsWith('end');
		const part = name.replace(/start|end/, '');
		// A field is set at each keystroke, so the end waits for as long as the user is in it.
		const isAwaited = name === this.#lastField || this.#awaited.has(part);
		this.#lastField = name;
		this.#awaited[isEnd ? 'add' : 'delete'](part);
		if (isEnd) this.#endWaits = isInverted;
		else if (wasSound && (isInverted || !isAwaited)) this.#endWaits = false;
		if (isEnd || this.#endWaits) return void (this.#base = this.place);
		const moved = movedTo(this.times, this.#base, this.#zone);
		if (!moved) return;
		const { endDate, endTime } = timesFor((this.#base = moved), this.#zone);
		Object.assign(this.times, moved.allDay ? { endDate } : { endDate, endTime });
	}

	setWeekdays(weekdays: number[]): void {
		this.#ticked = weekdays;
	}

	setUntil(until: string): void {
		this.#typedUntil = until;
	}

	setAllDay(allDay: boolean): void {
		this.times = withAllDay(this.times, allDay);
		this.#base = this.place;
	}
}
