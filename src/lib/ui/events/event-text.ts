import { MINUTE_MS } from '../../core/day.js';
import type { Placement, TimelineEvent } from '../../core/event.js';
import { daysOf, isLong } from '../../core/span.js';
import type { Wording } from '../../rules/availability.js';

/** An event's title, or the label for having none. */
export function titleOf({ title }: { title?: string }, { labels }: Wording): string {
	return title?.trim() ? title : labels.untitled;
}

/** An event's clock times, short enough for its box. */
export function timesOf(
	{ start, end, allDay }: Placement,
	{ zone, formats, labels }: Wording
): string {
	if (allDay) return labels.allDay;
	const day = zone.dayOf(start.getTime());
	return formats.times(zone.minuteOf(start.getTime(), day), zone.minuteOf(end.getTime(), day));
}

/** An event's days and times in full, as they are spoken. */
export function whenOf(event: Placement, wording: Wording): string {
	const { zone, formats, labels } = wording;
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
 * An event's accessible name: its title, time, length and status. The text `shown` after the title
 * comes first, as it stands, so that speech input can name what it sees.
 */
export function nameOf(
	event: TimelineEvent<unknown>,
	wording: Wording,
	shown: string = ''
): string {
	const { status, subtitle, location, tags = [], seriesId } = event;
	const { labels } = wording;
	let name = `${titleOf(event, wording)}, ${shown && `${shown}, `}${whenOf(event, wording)}`;
	if (status === 'tentative' || status === 'cancelled') name += `, ${labels[status]}`;
	if (seriesId) name += `, ${labels.repeats}`;
	for (const detail of [subtitle, location, ...tags]) {
		if (detail && !shown.includes(detail)) name += `, ${detail}`;
	}
	return name;
}
