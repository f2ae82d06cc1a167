import { show } from '../core/errors.js';

/** A fault in part of a file, which did not keep the rest from loading. */
export interface ICalWarning {
	/** Names the line, the UID and the fault. */
	message: string;
	/** Counted from 1, as an editor does. */
	line: number;
	/** The UID of the event at fault, if it has one. */
	uid?: string;
}

/** Takes a fault and the line that it is on. */
export type Warn = (line: number, problem: string) => void;

/** Adds the faults of one event, or of the file itself, to a list. */
export function warnInto(warnings: ICalWarning[], uid?: string): Warn {
	return (line, problem) => {
		const message = `Line ${line}${uid ? `, UID ${show(uid)}` : ''}: ${problem}`;
		warnings.push(uid ? { message, line, uid } : { message, line });
	};
}
