import { MINUTE_MS } from '../../core/day.js';
import type { Placement, TimelineEvent } from '../../core/event.js';
import { daysOf, isLong } from '../../core/span.js';
import type { Localization } from '../../rules/rule.js';

/** An event's title, or the label for having none. */
export function titleOf({ title }: { title?: string }, { labels }: Localization): string {
	return title?.trim() ? title : labels.untitled;
}

/** An event's clock times, short enough for its box. */
export function timesOf(
	{ start, end, allDay }: Placement,
	{ zone, formats, labels }: Localization
): string {
	if (allDay) return labels.allDay;
	const day = zone.dayOf(start.getTime());
	return formats.times(zone.minuteOf(start.getTime(), day), zone.minuteOf(end.getTime(), day));
}

/** An event's days and times in full, as they are spoken. */
export function whenOf(event: Placement, localization: Localization): string {
	const { zone, formats, labels } = localization;
	const { start, end } = daysOf(event, zone);
	const first = formats.day(start, 'spoken');
	if (event.allDay) {
		return `${first}${end - start > 1 ? ` – ${formats.day(end - 1, 'spoken')}` : ''}, ${labels.allDay}`;
	}
	const [from, to] = [event.start.getTime(), event.end.getTime()];
	const lastDay = isLong(event) ? `${formats.day(zone.dayOf(to), 'spoken')}, ` : '';
	const times = `${formats.time(zone.minuteOf(from))} – ${lastDay}${formats.time(zone.minuteOf(to))}`;
	return `${first}, ${times}, ${formats.duration((to - from) / MINUTE_MS, 'long')}`;
}

/**
 * Returns an event's accessible name: its title, time, length and status. The visible text
 * (`shown`) follows the title unchanged, so that voice control users can say what they see.
 */
export function nameOf(
	event: TimelineEvent<unknown>,
	localization: Localization,
	shown: string = ''
): string {
	const { status, subtitle, location, tags = [], seriesId } = event;
	const { labels } = localization;
	let name = `${titleOf(event, localization)}, ${shown && `${shown}, `}${whenOf(event, localization)}`;
	if (status === 'tentative' || status === 'cancelled') name += `, ${labels[status]}`;
	if (seriesId) name += `, ${labels.repeats}`;
	for (const detail of [subtitle, location, ...tags]) {
		if (detail && !shown.includes(detail)) name += `, ${detail}`;
	}
	return name;
}
