import { expect, test } from 'vitest';
import { mirrorParts } from './mirror-parts.js';

const run = (code: string) => new Function(mirrorParts(`var out = {}; ${code}`) + ';return out')();

test('keys, getters and attribute setters gain a part', () => {
	const both = { 'data-part': 'día', part: 'día' };
	expect(run(`/* – */ out = { ...{ 'data-part': 'día' } };`)).toEqual(both);
	expect(run(`out = { get 'data-part'() { return 'día'; } };`)).toEqual(both);
	const runtime = 'var $ = { set_attribute: (node, name, value) => (node[name] = value) };';
	expect(run(`${runtime} (() => $.set_attribute(out, 'data-part', 'día'))();`)).toEqual(both);
});

test('a part that the code sets is added to the data-part', () => {
	const setup = `out = { dataset: { part: 'event' } }; var $ = { set_attribute: (node, name, value) => (node[name] = value) };`;
	expect(run(`${setup} $.set_attribute(out, 'part', 'vip');`).part).toBe('event vip');
	expect(run(`${setup} $.set_attribute(out, 'part', undefined);`).part).toBe('event');
});

test('code that only reads the attribute is left alone', () => {
	const code = `node.getAttribute('data-part'); node.closest('[data-part]');`;
	expect(mirrorParts(code)).toBe(code);
});
