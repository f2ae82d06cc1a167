import { error } from '@sveltejs/kit';

// A table with numeric ids, which writes titles in capitals and refuses overlaps.
const rows = new Map();
let lastId = 40;

export const list = () => [...rows.values()];
export const remove = (id) => void rows.delete(+id);

export function save(id, fields) {
	const { title, start, end } = { ...rows.get(+id), ...fields };
	if (id && !rows.has(+id)) error(404, `No row ${id}`);
	const row = {
		id: +id || ++lastId,
		title: title.toUpperCase(),
		start: new Date(start),
		end: new Date(end)
	};
	if (list().some((other) => other.id !== row.id && other.start < row.end && other.end > row.start))
		error(409, 'Taken');
	rows.set(row.id, row);
	return row;
}
