import { Schedule, type Availability } from '../../availability/schedule.js';
import type { EngineHost } from '../../engine/engine.svelte.js';
import { overlay } from '../../engine/options/overlay.js';

/** A calendar's availability, which follows its options. */
export class ScheduleState {
	readonly schedule: Schedule;

	constructor({ engine: { display, options, reader, resources } }: EngineHost) {
		// The engine has already left out and reported the resources with a bad id.
		const availability = overlay(options as Availability, {
			get resources(): Availability['resources'] {
				return options.resources && resources.list;
			}
		});
		const schedule = reader.one(
			(errors) => new Schedule(availability, display.zone, (error) => errors.push(error)),
			() => new Schedule({}, display.zone)
		);
		this.schedule = $derived(schedule());
	}
}

/** Starts reading a calendar's availability. */
export function start(host: EngineHost): ScheduleState {
	return new ScheduleState(host);
}
