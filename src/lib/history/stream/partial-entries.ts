import type { WireEvent } from '../../adapters/wire.js';
import { sameValue } from '../../core/equality.js';
import type { Entry } from '../logs/log.js';

type Overrides = Record<string, unknown>;

/** An entry without the exceptions that it leaves as they are, so that a series' log grows linearly. */
export function toPartial(entry: Entry): Entry {
	const { before, after } = entry;
	if (!before?.overrides || !after?.overrides) return entry;
	const changedIn = (event: WireEvent, other: WireEvent): WireEvent => {
		const changed = Object.entries(event.overrides as Overrides).filter(
			([key, patch]) => !sameValue(patch, (other.overrides as Overrides)[key])
		);
		return { ...event, overrides: Object.fromEntries(changed) };
	};
	return {
		...entry,
		partial: true,
		before: changedIn(before, after),
		after: changedIn(after, before)
	};
}

/** An entry with all exceptions, given those that its series had before it. */
export function toWhole(entry: Entry, earlier: unknown): Entry {
	if (!entry.partial) return entry;
	const { before, after } = entry as Required<Entry>;
	const overrides = { ...(earlier as Overrides), ...(after.overrides as Overrides) };
	for (const key of Object.keys(before.overrides as Overrides))
		if (!Object.hasOwn(after.overrides as Overrides, key)) delete overrides[key];
	const whole = {
		...entry,
		before: { ...before, overrides: earlier },
		after: { ...after, overrides }
	};
	delete whole.partial;
	return whole;
}
