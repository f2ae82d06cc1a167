/** Returns an address if it is http, https, mailto, tel or relative, and so safe in a link. */
export function safeUrl(url: unknown): string | undefined {
	if (typeof url !== 'string') return;
	// Browsers skip blanks and control characters when they read a scheme.
	const scheme = /^([a-z][a-z\d+.-]*):/i.exec(url.replace(/[\0- ]/g, '').trim())?.[1] ?? 'https';
	return (/^(https?|mailto|tel)$/i.test(scheme) && url.trim()) || undefined;
}
