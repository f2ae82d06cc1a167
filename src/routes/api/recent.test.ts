import { expect, test } from 'vitest';
import { Recent } from './recent.js';

test('over its limit it forgets the value that has gone unused longest', () => {
	const recent = new Recent<number>(2);
	const opened: string[] = [];
	for (const key of 'abacab') recent.get(key, () => opened.push(key));
	expect(opened.join('')).toBe('abcb');
});
