import { english } from '../../core/english.js';
import type { CalendarLabels } from '../../core/labels.js';

/** Whether a tag says that an event has no places left, in English or in the calendar's language. */
export function isFullTag(tag: string, labels: CalendarLabels): boolean {
	const words = `${english.fullTags},${labels.fullTags}`.toLowerCase().split(/, */);
	return words.includes(tag.trim().toLowerCase());
}
