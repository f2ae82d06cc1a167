import { Schedule, type Availability } from '../../availability/schedule.js';
import type { EngineHost } from '../../engine/engine.svelte.js';

/** A calendar's availability, which follows its options. */
export class ScheduleState {
	readonly schedule: Schedule;

	constructor({ engine: { display, options, reader } }: EngineHost) {
		const schedule = reader.one(
			(errors) =>
				new Schedule(options as Availability, display.zone, (error) => errors.push(error)),
			() => new Schedule({}, display.zone)
		);
		this.schedule = $derived(schedule());
	}
}

/** Starts reading a calendar's availability. */
export function start(host: EngineHost): ScheduleState {
	return new ScheduleState(host);
}
