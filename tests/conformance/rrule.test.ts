import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { expandEvents } from '../../src/lib/recurrence/expand.js';

const folder = process.env.CONFORMANCE_DIR;

describe('the series of rrule-cases.jsonl', () => {
	if (!folder) return void test.skip('needs CONFORMANCE_DIR', () => {});

	const cases = readFileSync(join(folder, 'rrule-cases.jsonl'), 'utf8')
		.trim()
		.split('\n')
		.map((line) => JSON.parse(line));

	test.each(cases)('$rrule from $start in $timezone', (item) => {
		const { start, timezone, rrule, from, to, starts } = item;
		const errors = [];
		const found = expandEvents(
			[{ id: 's', start, end: start, timezone, rrule }],
			{ start: new Date(from), end: new Date(to) },
			{ timezone: 'America/Los_Angeles', onerror: (error) => errors.push(error) }
		);
		expect(errors).toEqual([]);
		expect(found.map((event) => event.start)).toEqual(starts.map((text) => new Date(text)));
	});
});
