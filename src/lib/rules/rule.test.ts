import { expect, test } from 'vitest';
import { assertRules, enforce, refuseIf, violationsOf } from './rule.js';

const judge = (evaluate, type = 'create', appliesTo) =>
	violationsOf([{ id: 'r', evaluate, appliesTo }], { type }, {});

test('a rule applies to creates and updates unless it says otherwise', () => {
	const no = () => refuseIf('No');
	const verdicts = [
		judge(no),
		judge(no, 'update'),
		judge(no, 'delete'),
		judge(no, 'delete', ['delete'])
	];
	expect(verdicts.map(({ length }) => length)).toEqual([1, 1, 0, 1]);
});

test('a warning passes and an error blocks', () => {
	const warnings = judge(() => ({ passed: false, severity: 'warning', message: 'Late' }));
	expect(enforce(warnings)).toMatchObject([{ message: 'Late' }]);
	expect(() => enforce([...warnings, ...judge(() => refuseIf('No'))])).toThrow(/^No$/);
});

test.each([() => JSON.parse('{'), async () => ({ passed: true })])(
	'a broken rule blocks and is named',
	(evaluate) => {
		expect(() => enforce(judge(evaluate))).toThrow(/Rule "r" failed/);
	}
);

test('an unknown word in appliesTo is named, as its rule would never run', () => {
	const rule = (appliesTo) => [{ id: 'r', evaluate: () => refuseIf('No'), appliesTo }];
	expect(() => assertRules(rule(['create', 'move']))).toThrow('rules[0].appliesTo has "move"');
	expect(() => assertRules(rule(['undo']))).not.toThrow();
});
