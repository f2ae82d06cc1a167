/** Bytes as text if they are UTF-16, which shows in a byte-order mark or in the zero half of the first letter. */
export function decodeUtf16(bytes: Uint8Array): string | undefined {
	const [first, second] = bytes;
	if ((first === 0xff && second === 0xfe) || (first && second === 0))
		return new TextDecoder('utf-16le').decode(bytes);
	if ((first === 0xfe && second === 0xff) || (first === 0 && second))
		return new TextDecoder('utf-16be').decode(bytes);
}

/** JSON's bytes as text: UTF-8 or UTF-16, else in the charset of its content type; nothing if that is unknown. */
export function decodeJson(bytes: Uint8Array, contentType: string | null): string | undefined {
	const charset = /charset\s*=\s*"?([\w-]+)/i.exec(contentType ?? '')?.[1];
	for (const encoding of ['utf-8', charset]) {
		try {
			// Unless it streams, Node reads Windows-1252 as Latin-1 and loses the euro sign.
			return (
				decodeUtf16(bytes) ??
				new TextDecoder(encoding, { fatal: true }).decode(bytes, { stream: true })
			);
		} catch {
			// It is not in this encoding.
		}
	}
}
