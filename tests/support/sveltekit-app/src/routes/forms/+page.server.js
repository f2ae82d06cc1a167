import * as table from '../../lib/table.server.js';

export const load = () => ({ events: table.list() });

export const actions = {
	async save({ request }) {
		const { id, fields } = JSON.parse((await request.formData()).get('json'));
		return { event: table.save(id, fields) };
	},
	async remove({ request }) {
		table.remove(JSON.parse((await request.formData()).get('json')).id);
	}
};
