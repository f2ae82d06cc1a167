export function GET({ url }) {
	const page = Number(url.searchParams.get('page') ?? 1);
	const headers = page < 3 ? { Link: `<?page=${page + 1}>; rel="next"` } : {};
	return Response.json([{ id: page, title: `Page ${page}`, start: '2026-05-13' }], { headers });
}
