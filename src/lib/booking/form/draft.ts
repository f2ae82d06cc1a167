import { generateId } from '../../core/id.js';
import type { BookingBody } from './client.js';

/** What a guest has done so far. It is kept for as long as the tab, so that a reload loses nothing. */
export interface Draft {
	name: string;
	email: string;
	fields: Record<string, unknown>;
	/** The `Idempotency-Key` of the next booking. */
	key: string;
	/** A request that was sent but not answered, and so may have booked. */
	unanswered?: BookingBody;
	/** The booking on show. */
	token?: string;
}

/** A draft with nothing typed. */
export function newDraft(): Draft {
	return { name: '', email: '', fields: {}, key: generateId() + generateId() };
}

/** The stored draft of a form, or a new one. */
export function loadDraft(form: string): Draft {
	try {
		return {
			...newDraft(),
			...JSON.parse(sessionStorage.getItem(`daytide-booking ${form}`) ?? '{}')
		};
	} catch {
		return newDraft();
	}
}

/** Stores a form's draft, if the browser allows it. */
export function saveDraft(form: string, draft: Draft): void {
	const text = JSON.stringify(draft);
	try {
		sessionStorage.setItem(`daytide-booking ${form}`, text);
	} catch {
		// Booking works without storage, as in a sandboxed frame.
	}
}
