import fc from 'fast-check';
import { expect, test } from 'vitest';
import { plainText, readDescription } from './description.js';

const written = (description) =>
	readDescription(description)
		.map(({ text, href }) => (href ? `[${text}](${href})` : text))
		.join('');

test.each([
	[
		'<b>Bring</b> a mat<br>Q&amp;A at <a href="https://a.example/?x=1&amp;y=2">ten</a>',
		'Bring a mat\nQ&A at [ten](https://a.example/?x=1&y=2)'
	],
	['<P>One</P>\r\n<p>Two<BR/>\nThree</p><br><br><br>', 'One\n\nTwo\nThree'],
	['Pack:<ul>\n<li>mat</li>\n<li>water</li></ul>Thanks', 'Pack:\n• mat\n• water\nThanks'],
	['<b>One</b>\nTwo', 'One\nTwo'],
	[
		'<a href=" javascript:alert(1)">Click</a><img src=x onerror=alert(1)><script>x</script>',
		'Click'
	],
	['<b>Ask</b> Ann <ann@example.com> if 1 < 2', 'Ask Ann <ann@example.com> if 1 < 2'],
	['Wear <something warm>\n\n  & come', 'Wear <something warm>\n\n  & come'],
	['(see https://a.example/b).', '(see [https://a.example/b](https://a.example/b)).'],
	['https://a.example/b_(c)!', '[https://a.example/b_(c)](https://a.example/b_(c))!']
])('%j is shown as %j', (description, expected) => {
	expect(written(description)).toBe(expected);
});

test('plain text leaves out tags and their attributes', () => {
	expect(plainText('<b>Yo</b>ga<br><a href="/x">Q&amp;A</a> &#233;')).toBe('Yoga Q&A é');
});

test('no mix of markup gives a link with an unsafe scheme', () => {
	const pieces = [
		'<a href="',
		"<a href='",
		'java',
		'script:',
		'data:',
		'&#9;',
		'">',
		"'>",
		'</a>',
		'x',
		'<b>',
		'https://a.example/'
	];
	fc.assert(
		fc.property(fc.array(fc.constantFrom(...pieces), { maxLength: 12 }), (parts) => {
			for (const { href = '' } of readDescription(parts.join('')))
				expect(URL.parse(href, 'https://b.example')?.protocol ?? 'https:').toBe('https:');
		}),
		{ seed: 3 }
	);
});
