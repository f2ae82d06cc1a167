import { fail } from '@sveltejs/kit';
import { visitorOf } from '../api/visitor.js';
import type { Actions, PageServerLoad } from './$types.js';
import { query } from './table.server.js';

/** Loads the visitor's own appointments. In your app, the owner is the user who is signed in. */
export const load: PageServerLoad = async (request) => ({
	events: await query('SELECT * FROM appointments WHERE owner = $1', [visitorOf(request).id])
});

/** The form actions that save the calendar's changes. */
export const actions = {
	async save(request) {
		const form = await request.request.formData();
		const id = form.get('id');
		const values = ['title', 'phone', 'start', 'end'].map((name) => form.get(name));
		const row = [visitorOf(request).id, ...values, form.has('allDay')];
		try {
			const [event] = await (id
				? query(
						`UPDATE appointments SET title = $2, phone = $3, starts_at = $4, ends_at = $5, all_day = $6
						WHERE owner = $1 AND id = $7 RETURNING *`,
						[...row, id]
					)
				: query(
						`INSERT INTO appointments (owner, title, phone, starts_at, ends_at, all_day)
						VALUES ($1, $2, $3, $4, $5, $6) RETURNING *`,
						row
					));
			return event ? { event } : fail(404, { message: 'This appointment has been deleted.' });
		} catch (error) {
			// These are PostgreSQL's codes for an overlap, and for other values that it does not accept.
			const { code = '' } = error as { code?: string };
			if (code === '23P01') return fail(409, { message: 'That time is taken.' });
			if (/^2[23]/.test(code)) return fail(400, { message: 'Check the title, phone and times.' });
			throw error;
		}
	},

	async remove(request) {
		const form = await request.request.formData();
		const values = [visitorOf(request).id, form.get('id')];
		await query('DELETE FROM appointments WHERE owner = $1 AND id::text = $2', values);
	}
} satisfies Actions;
