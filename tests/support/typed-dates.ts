import { dayFromParts } from '../../src/lib/core/day.js';
import { Formats } from '../../src/lib/core/formats.js';
import { DateText } from '../../src/lib/picker/typing/date-text.js';
import { writePoint } from '../../src/lib/picker/points.js';

export const TODAY = dayFromParts(2026, 5, 13);

/** Reads text as a picker's field does, and returns ISO values with commas between them. */
export const read = (locale, text, granularity = 'day', mode = 'single') =>
	new DateText(new Formats(locale), granularity, TODAY)
		.read(text, mode)
		?.map((point) => writePoint(point, granularity))
		.join();
