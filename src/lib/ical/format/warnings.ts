import { show } from '../../core/errors.js';

/** A problem in one part of a file; the rest has loaded. */
export interface ICalWarning {
	/** Names the line, the UID and the problem. */
	message: string;
	/** Counted from 1, as an editor does. */
	line: number;
	/** The UID of the event concerned, if it has one. */
	uid?: string;
}

/** Reports a problem on a line. */
export type Warn = (line: number, problem: string) => void;

/** Returns a function that adds the warnings of one event, or of the file itself, to a list. */
export function warnInto(warnings: ICalWarning[], uid?: string): Warn {
	return (line, problem) => {
		const message = `Line ${line}${uid ? `, UID ${show(uid)}` : ''}: ${problem}`;
		warnings.push(uid ? { message, line, uid } : { message, line });
	};
}
