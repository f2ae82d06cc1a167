/** An event in wall time on a day of May 2026, whose 13th is the harness's today; its title is its id. */
export function inMay(id: string, day: number, from: string, to: string, more: object = {}) {
	const date = `2026-05-${String(day).padStart(2, '0')}`;
	return { id, title: id, start: `${date}T${from}`, end: `${date}T${to}`, ...more };
}
