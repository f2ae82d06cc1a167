import { show } from '../core/errors.js';

/** A request that the stored events do not allow; `status` is the HTTP status that says so. */
export class HistoryError extends RangeError {
	override readonly name = 'HistoryError';
	readonly status: 404 | 409;

	constructor(message: string, status: 404 | 409) {
		super(message);
		this.status = status;
	}
}

/** The error for an id that no event has. */
export function notFound(action: string, id: string): HistoryError {
	return new HistoryError(`Cannot ${action} event ${show(id)}: not found`, 404);
}
