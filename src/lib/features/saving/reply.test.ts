import { expect, test } from 'vitest';
import { english } from '../../core/english.js';
import { toError } from '../../core/errors.js';
import { describeError } from '../../engine/error-text.js';
import { readReply } from './reply.js';

function thrownBy(run) {
	try {
		run();
	} catch (thrown) {
		return thrown;
	}
	throw new Error('Nothing was thrown');
}

test('a successful action gives its event, and other answers stay as they are', () => {
	const event = { id: 1, start: '2026-05-13', type: 'error', status: 'tentative' };
	for (const data of [event, { event }])
		expect(readReply({ type: 'success', status: 200, data })).toBe(event);
	for (const reply of [event, undefined, false, { id: 2 }, new Response()])
		expect(readReply(reply)).toBe(reply);
});

test.each([
	[{ type: 'failure', status: 409, data: { message: 'Taken' } }, 'Taken'],
	[{ type: 'failure', status: 409, data: { error: 'Taken' } }, 'Taken'],
	[{ type: 'failure', status: 409, data: 'Taken' }, 'Taken'],
	[{ type: 'failure', status: 400, data: { missing: true } }, ''],
	[{ type: 'error', error: { message: 'Taken' } }, 'Taken'],
	[{ type: 'redirect', status: 303, location: '/login' }, ''],
	[new Response('', { status: 403 }), english.notAllowed]
])('%j is a refusal that reads "%s"', (reply, words) => {
	const thrown = thrownBy(() => readReply(reply));
	for (const form of [thrown, toError(thrown)]) expect(describeError(form, english)).toBe(words);
});

test("SvelteKit's error() keeps its words and status as an Error", () => {
	expect(toError({ status: 409, body: { message: 'Taken' } })).toMatchObject({
		message: 'Taken',
		status: 409
	});
});
