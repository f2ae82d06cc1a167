import type { Placement } from '../../../core/event.js';
import type { Zone } from '../../../core/zone.js';
import {
	movedToStart,
	readTimes,
	timesFor,
	withAllDay,
	type TimeError,
	type TimeField,
	type Times
} from './times.js';

/** The editor's start and end. Changing the start moves the end, so that the event keeps its length. */
export class TimeState {
	values: Times;
	/** The times that the fields give, or the last valid ones while they have an error. */
	readonly place: Placement;
	readonly error: TimeError | undefined;
	/** The times, if they differ from the event's. */
	readonly patch: Partial<Placement>;

	readonly #zone: Zone;
	#lastValid: Placement;
	/** True after the user has put the end before the start: they are about to fix the start. */
	#isEndPinned = false;
	/** Which of "Date" and "Time" were typed for the end, and not yet for the start. */
	readonly #typedForEnd = new Set<string>();
	#lastField = '';

	constructor(event: Placement, zone: Zone) {
		this.#zone = zone;
		this.values = $state(timesFor(event, zone));
		this.#lastValid = $state.raw(timesOnly(event));
		const result = $derived(readTimes(this.values, this.#lastValid, zone));
		this.error = $derived(typeof result === 'string' ? result : undefined);
		this.place = $derived(typeof result === 'string' ? this.#lastValid : result);
		this.patch = $derived.by(() => {
			const { start, end, allDay } = this.place;
			if (!allDay !== !event.allDay) return { start, end, allDay };
			return +start === +event.start && +end === +event.end ? {} : { start, end };
		});
	}

	/** Sets one field to an ISO date or time, or to empty text if it cannot be read. */
	set(name: TimeField, value: string): void {
		const wasValid = !this.error;
		this.values[name] = value;
		const isReversed = this.error === 'endBeforeStart';
		const isEnd = name.startsWith('end');
		const part = name.replace(/start|end/, '');
		// This runs on every keystroke, so the end stays pinned while the user is in one field.
		const isFixingStart = name === this.#lastField || this.#typedForEnd.has(part);
		this.#lastField = name;
		this.#typedForEnd[isEnd ? 'add' : 'delete'](part);
		if (isEnd) this.#isEndPinned = isReversed;
		else if (wasValid && (isReversed || !isFixingStart)) this.#isEndPinned = false;
		if (isEnd || this.#isEndPinned) this.#lastValid = this.place;
		else this.#moveEnd();
	}

	setAllDay(allDay: boolean): void {
		this.values = withAllDay(this.values, allDay);
		this.#lastValid = this.place;
	}

	/** Sets all the fields at once. */
	setPlace(place: Placement): void {
		this.values = timesFor(place, this.#zone);
		this.#lastValid = timesOnly(place);
		this.#isEndPinned = false;
	}

	#moveEnd(): void {
		const moved = movedToStart(this.values, this.#lastValid, this.#zone);
		if (!moved) return;
		this.#lastValid = moved;
		const { endDate, endTime } = timesFor(moved, this.#zone);
		Object.assign(this.values, moved.allDay ? { endDate } : { endDate, endTime });
	}
}

function timesOnly({ start, end, allDay }: Placement): Placement {
	return { start, end, allDay: !!allDay };
}
