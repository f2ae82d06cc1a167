import { RuleViolationError } from 'daytide/core';
import { expect, test } from 'vitest';
import { endpoint } from './endpoint.js';
import { readJson, readKey, readVersion } from './read-request.js';

const post = (headers, body?) => new Request('http://localhost', { method: 'POST', headers, body });

test('a body in another encoding is refused, and not garbled', async () => {
	const read = (encoding) =>
		readJson(
			post({ 'Content-Type': 'application/json' }, Buffer.from('{"name":"João"}', encoding))
		);
	expect(await read('utf8')).toEqual({ name: 'João' });
	await expect(read('latin1')).rejects.toMatchObject({ status: 400 });
});

test('conditions are read as `createHandler` reads them', () => {
	const versionOf = (match) => readVersion(post({ 'If-Match': match }));
	expect(['"3"', 'W/"3"', '3', '*'].map(versionOf)).toEqual([3, 3, 3, undefined]);
	expect(() => versionOf('9'.repeat(16))).toThrow();
	expect(readKey(post({ 'Idempotency-Key': '"a"' }))).toBe('a');
});

test('a refusal reaches the client, and the failure of a rule does not', async () => {
	const violation = { ruleId: 'r', severity: 'error', message: 'No' };
	const answer = (more) =>
		endpoint(() => Promise.reject(new RuleViolationError([{ ...violation, ...more }])))({});
	expect(await (await answer({})).json()).toEqual({ status: 422, detail: 'No' });
	await expect(answer({ cause: new Error('secret') })).rejects.toThrow(RuleViolationError);
});
