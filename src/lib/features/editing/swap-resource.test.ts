import { expect, test } from 'vitest';
import { swapResource } from './swap-resource.js';

test.each([
	['b', 'c', ['a', 'c']],
	['a', 'c', ['c', 'b']],
	['a', 'b', ['a', 'b']],
	['a', undefined, ['b']],
	[undefined, 'c', ['c', 'b']]
])('an event in a and b, dragged from %s to %s, is in %j', (from, to, resourceIds) => {
	expect(swapResource({ resourceId: 'a', resourceIds: ['a', 'b'] }, from, to)).toEqual({
		resourceId: resourceIds[0],
		resourceIds
	});
});
