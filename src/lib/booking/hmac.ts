/** The HMAC-SHA256 of a text, in base64. */
export async function hmac(text: string, secret: Uint8Array<ArrayBuffer>): Promise<string> {
	const algorithm = { name: 'HMAC', hash: 'SHA-256' };
	const key = await crypto.subtle.importKey('raw', secret, algorithm, false, ['sign']);
	const signature = await crypto.subtle.sign('HMAC', key, new TextEncoder().encode(text));
	return btoa(String.fromCharCode(...new Uint8Array(signature)));
}
