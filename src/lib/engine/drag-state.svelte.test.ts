import { expect, test, vi } from 'vitest';
import { createDragState } from '../calendar/create-calendar.js';

const at = (hour) => new Date(Date.UTC(2026, 2, 3, hour));
const event = { id: 'a', title: 'A', start: at(9), end: at(10) };
const late = { ruleId: 'late', severity: 'error', message: 'Too late' };

test.each([
	['a change is saved', 11, 'commit', 1, 0],
	['no change is not saved', 10, 'commit', 0, 0],
	['a broken rule refuses', 20, 'commit', 0, 1],
	['a cancelled drag does nothing', 11, 'cancel', 0, 0]
])('%s', (_, hour, ending, saved, refused) => {
	const [oncommit, onrefuse] = [vi.fn(), vi.fn()];
	const check = ({ end }) => (end > at(18) ? [late] : []);
	const drag = createDragState({ check, oncommit, onrefuse });
	drag.begin('resize-end', event);
	drag.move({ end: at(hour) });
	expect(drag.draft).toMatchObject({ start: at(9), end: at(hour), event });
	expect(drag.valid).toBe(!refused);
	drag[ending]();
	expect([drag.mode, drag.draft, drag.valid]).toEqual(['none', null, true]);
	expect([oncommit.mock.calls.length, onrefuse.mock.calls.length]).toEqual([saved, refused]);
});
