import { Formats } from '../core/formats.js';
import { getLabels } from '../core/labels.js';
import { getZone } from '../core/zone.js';
import type { RuleContext, Wording } from './rule.js';

/** The wording of the calendar in which a rule runs, and English outside of one. */
export function wordingOf({ wording, timezone }: RuleContext<unknown>): Wording {
	return wording ?? { zone: getZone(timezone), formats: new Formats('en-US'), labels: getLabels() };
}
