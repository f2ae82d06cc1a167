import { dayFromParts } from '../../src/lib/core/day.js';
import { Formats } from '../../src/lib/core/formats.js';
import { Notation } from '../../src/lib/picker/notation.js';
import { writePoint } from '../../src/lib/picker/points.js';

export const TODAY = dayFromParts(2026, 5, 13);

/** What a picker's field makes of some text, as ISO values with commas between them. */
export const read = (locale, text, granularity = 'day', mode = 'single') =>
	new Notation(new Formats(locale), granularity, TODAY)
		.read(text, mode)
		?.map((point) => writePoint(point, granularity))
		.join();
