type Forms = Partial<Record<Intl.LDMLPluralRule, string>> & { other: string };

const rules: Record<string, Intl.PluralRules> = {};

/** The form that a language gives a count, with `#` as the count; `zero` serves 0 in any language. */
export function plural(language: string, count: number, forms: Forms): string {
	const category = (rules[language] ??= new Intl.PluralRules(language)).select(count);
	const form = (count === 0 && forms.zero) || forms[category] || forms.other;
	return form.replace('#', String(count));
}
