import cldr from 'cldr-core/supplemental/windowsZones.json' with { type: 'json' };
import { expect, test } from 'vitest';

// After an update of cldr-core, run this with --update to write the table again.
test('the table of Windows zones is the one in CLDR', async () => {
	const { version, windowsZones } = cldr.supplemental;
	const rows = windowsZones.mapTimezones
		.filter(({ mapZone }) => mapZone._territory === '001')
		.map(({ mapZone }) => `\t['${mapZone._other}', '${mapZone._type}']`);
	await expect(
		`// Written by windows-zones.test.ts from Unicode CLDR ${version._cldrVersion}.
// Copyright © Unicode, Inc., under the Unicode License v3: https://www.unicode.org/license.txt

/** Each Windows time zone, with the IANA zone that stands for it. */
export const WINDOWS_ZONES: readonly [windows: string, iana: string][] = [
${rows.join(',\n')}
];
`
	).toMatchFileSnapshot('windows-zones.ts');
});
