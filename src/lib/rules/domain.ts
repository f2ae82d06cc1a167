import { show } from '../core/errors.js';
import type { EventData, TimelineEvent } from '../core/event.js';
import type { Rule, RuleChange, RuleContext, RuleResult } from './rule.js';

/** A rule for the events that have a value of type `D` under `data[domainKey]`. */
export interface DomainRuleOptions<D, T = EventData> extends Omit<Rule<T>, 'evaluate'> {
	domainKey: string;
	evaluate(
		event: TimelineEvent<T>,
		domain: D,
		change: RuleChange<T>,
		context: RuleContext<T>
	): RuleResult;
}

/** Makes a rule that checks the events with `data[domainKey]` and passes all others. */
export function domainRule<D = EventData, T = EventData>(
	options: DomainRuleOptions<D, T>
): Rule<T> {
	const { id, description, appliesTo, domainKey } = options;
	if (typeof domainKey !== 'string' || typeof options.evaluate !== 'function') {
		throw new TypeError(`domainRule ${show(id)} needs a domainKey and an evaluate function`);
	}
	return {
		id,
		description,
		appliesTo,
		evaluate(change, context) {
			const domain = (change.event.data as Record<string, D> | undefined)?.[domainKey];
			if (domain === undefined || domain === null) return { passed: true };
			return options.evaluate(change.event, domain, change, context);
		}
	};
}
