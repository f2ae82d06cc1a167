import { expect, test } from 'vitest';
import { readMailbox } from './mailbox.js';

test.each(['Clinic @ Home, Leeds', '"a@example.com, at work"', 'a@example.com'])(
	'%s is a name',
	(name) => {
		expect(readMailbox(`${name} <b@example.com>`, 'to').address).toBe('b@example.com');
	}
);

test.each(['a@example.com, B', '"A" a@example.com ; B', '<a@example.com>, B'])(
	'%s begins a list',
	(start) => {
		expect(() => readMailbox(`${start} <b@example.com>`, 'to')).toThrow('not one mail address');
	}
);
