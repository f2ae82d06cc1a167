import { expect, test } from 'vitest';
import { createRestAdapter } from './rest.js';

test.each([
	[400, { start: ['Must be in future.'] }, 'start: Must be in future.'],
	[422, { errors: { title: ["can't be blank"] } }, "can't be blank"],
	[422, { errors: { end: ['is too early'] } }, 'end: is too early'],
	[422, { detail: [{ loc: ['body', 'start'], msg: 'Field required' }] }, 'start: Field required'],
	[200, { success: false, error: 'Room taken' }, 'Room taken']
])('a %i with %j fails with its reason', async (status, body, reason) => {
	const adapter = createRestAdapter({
		baseUrl: '/api',
		fetch: async () => Response.json(body, { status })
	});
	await expect(adapter.updateEvent('a', { title: 'New' })).rejects.toThrow(reason);
});
