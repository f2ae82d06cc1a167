import type { Availability, Schedule } from '../availability/schedule.js';
import { isNamed, show, toError } from '../core/errors.js';
import type { DateRange, EventData, TimelineEvent } from '../core/event.js';
import type { Formats } from '../core/formats.js';
import type { CalendarLabels } from '../core/labels.js';
import type { Zone } from '../core/zone.js';

const CHANGE_TYPES = ['create', 'update', 'delete', 'undo'] as const;

/** The kinds of change that a rule can apply to. */
export type ChangeType = (typeof CHANGE_TYPES)[number];

/** A change that is about to be stored. */
export interface RuleChange<T = EventData> {
	type: ChangeType;
	event: TimelineEvent<T>;
	previous?: TimelineEvent<T>;
}

/** The zone, formats and labels in which a message is written. */
export interface Localization {
	readonly zone: Zone;
	readonly formats: Formats;
	readonly labels: CalendarLabels;
}

/** Which events `eventsIn` gives. By default they are those of every resource that take up time. */
export interface EventFilter {
	/** Only this resource's events; empty text means those with no resource. */
	resourceId?: string;
	includeCancelled?: boolean;
	/** Also free and background events. */
	includeFree?: boolean;
	/** Also events that reach into the range with only their `buffer`. */
	includeBuffers?: boolean;
}

/** What a rule may know besides the change. */
export interface RuleContext<T = EventData> {
	eventsIn(range: DateRange, filter?: EventFilter): TimelineEvent<T>[];
	now: Date;
	timezone: string;
	snapInterval: number;
	workingHours?: Availability['workingHours'];
	/** The whole availability, once read. Without it, the built-in rules go by `workingHours`. */
	schedule?: Schedule;
	caller?: unknown;
	/** The language of the built-in rules' messages; English without it. */
	localization?: Localization;
}

/** A rule's result: an error blocks the change, a warning lets it pass. */
export type RuleResult =
	| { passed: true }
	| {
			passed: false;
			severity: 'error' | 'warning';
			message: string;
			conflict?: TimelineEvent<unknown>;
	  };

/** A check that runs during a drag and before each write. */
export interface Rule<T = EventData> {
	id: string;
	description?: string;
	/** Create and update by default. */
	appliesTo?: ChangeType[];
	evaluate(change: RuleChange<T>, context: RuleContext<T>): RuleResult;
}

/** Turns a stored event into what someone may see of it. */
export type EventView = (event: TimelineEvent<unknown>) => TimelineEvent<unknown>;

/** A rule that a change did not pass. */
export interface Violation {
	ruleId: string;
	severity: 'error' | 'warning';
	message: string;
	/** Set when the rule itself is broken: what it threw. */
	cause?: Error;
	/** The other event that the message is about. It is not enumerable, so it stays out of JSON. */
	readonly conflict?: TimelineEvent<unknown>;
	/** @internal The rule's message if it sees each stored event through `view`; nothing if it then passes or throws. */
	readonly reword?: (view: EventView) => string | undefined;
}

/** A change that rules refused. */
export class RuleViolationError extends Error {
	override readonly name = 'RuleViolationError';
	readonly violations: Violation[];

	constructor(violations: Violation[]) {
		super(violations.map(({ message }) => message).join('; '));
		this.violations = violations;
	}
}

/** Whether a thrown value is a `RuleViolationError`, even one from another bundle. */
export function isRuleViolation(thrown: unknown): thrown is RuleViolationError {
	return isNamed(thrown, 'RuleViolationError');
}

/** An error result if there is a message, and otherwise a pass. */
export function refuseIf(message: string | false | undefined): RuleResult {
	return message ? { passed: false, severity: 'error', message } : { passed: true };
}

/** Throws unless a value is a list of rules. */
export function assertRules(rules: unknown): void {
	if (!Array.isArray(rules))
		throw new TypeError(`rules is ${show(rules)}: pass a list, such as [noOverlap]`);
	for (const [at, rule] of rules.entries()) {
		if (typeof rule?.evaluate !== 'function')
			throw new TypeError(`rules[${at}] has no evaluate: pass a rule, such as minDuration(30)`);
		for (const type of [rule.appliesTo ?? []].flat())
			if (!CHANGE_TYPES.includes(type))
				throw new TypeError(
					`rules[${at}].appliesTo has ${show(type)}: use ${CHANGE_TYPES.join(', ')}`
				);
	}
}

/** Whether a rule applies to a kind of change. */
export function applies({ appliesTo }: Pick<Rule, 'appliesTo'>, type: ChangeType): boolean {
	return (appliesTo ?? ['create', 'update']).includes(type);
}

/** Runs the rules that apply to a change; one that throws blocks it. */
export function violationsOf<T>(
	rules: readonly Rule<T>[],
	change: RuleChange<T>,
	context: RuleContext<T>
): Violation[] {
	return rules.flatMap((rule): Violation | [] => {
		try {
			if (!applies(rule, change.type)) return [];
			const result = rule.evaluate(change, context);
			if (typeof result?.passed !== 'boolean') {
				throw new TypeError('evaluate must return { passed } at once');
			}
			if (result.passed) return [];
			const severity = result.severity === 'warning' ? 'warning' : 'error';
			const message = result.message || rule.description || rule.id;
			const violation: Violation = { ruleId: rule.id, severity, message };
			return Object.defineProperties(violation, {
				conflict: { value: result.conflict },
				reword: { value: (view: EventView) => reword(rule, change, context, view) }
			});
		} catch (thrown) {
			const cause = toError(thrown);
			const message = `Rule "${rule?.id}" failed: ${cause.message}`;
			return { ruleId: rule?.id, severity: 'error', message, cause };
		}
	});
}

function reword(
	rule: Rule<unknown>,
	{ type, event, previous }: RuleChange<unknown>,
	context: RuleContext<unknown>,
	view: EventView
): string | undefined {
	// A new event holds only what its writer sent.
	const change = previous
		? { type, event: view(event), previous: view(previous) }
		: { type, event };
	const eventsIn: typeof context.eventsIn = (...query) => context.eventsIn(...query).map(view);
	const [violation] = violationsOf([rule], change, { ...context, eventsIn });
	return violation?.cause ? undefined : violation?.message;
}

/** Throws a `RuleViolationError` if any violation is an error, and otherwise returns the warnings. */
export function enforce(violations: Violation[]): Violation[] {
	const errors = violations.filter(({ severity }) => severity === 'error');
	if (errors.length) throw new RuleViolationError(errors);
	return violations;
}
