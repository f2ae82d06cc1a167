import { expect, test } from 'vitest';
import { requestJson } from './request.js';

const json = '["Café"]';
const read = async (body, type = 'application/json') =>
	(
		await requestJson(
			{ method: 'GET', url: '/events' },
			{ fetch: async () => new Response(body, { headers: { 'content-type': type } }) }
		)
	).data;

test('JSON reads the same in UTF-8, UTF-16 and a charset that is named', async () => {
	for (const body of [
		Buffer.from(`\ufeff${json}`),
		Buffer.from(`\ufeff${json}`, 'utf16le'),
		Buffer.from(json, 'utf16le').swap16()
	]) {
		expect(await read(body)).toEqual(['Café']);
	}
	expect(await read(Buffer.from(json, 'latin1'), 'application/json; charset=ISO-8859-1')).toEqual([
		'Café'
	]);
});

test('JSON in a code page that is not named is refused, not garbled', async () => {
	await expect(read(Buffer.from(json, 'latin1'))).rejects.toThrow(/not UTF-8/);
});
