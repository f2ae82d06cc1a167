import type { Appointment } from '../appointments/appointment.js';
import { hmac } from '../hmac.js';

const MIN_SECRET_LENGTH = 32;
const SIGNATURE_LENGTH = 32;

type Identity = Pick<Appointment, 'id' | 'createdAt'>;

/** Makes and checks the tokens by which guests reach their own bookings. Nothing of them is stored. */
export class Tokens {
	readonly #key: Uint8Array<ArrayBuffer>;

	constructor(secret: string) {
		if (typeof secret !== 'string' || secret.trim().length < MIN_SECRET_LENGTH)
			throw new TypeError(
				`secret must have at least ${MIN_SECRET_LENGTH} characters: make one with openssl rand -base64 32`
			);
		this.#key = new TextEncoder().encode(secret.trim());
	}

	/** The time of creation is signed too, so that a token opens no later booking with the same id. */
	async create({ id, createdAt }: Identity): Promise<string> {
		const payload = toUrlSafe(
			btoa(`${Date.parse(createdAt).toString(36)} ${encodeURIComponent(id)}`)
		);
		return payload + (await this.sign(`token ${payload}`));
	}

	/** The booking that a token names, if this handler's secret made it. */
	async read(token: string): Promise<Identity | undefined> {
		let identity: Identity;
		try {
			const payload = token.slice(0, -SIGNATURE_LENGTH).replaceAll('-', '+').replaceAll('_', '/');
			const [time, id] = atob(payload).split(' ');
			identity = {
				id: decodeURIComponent(id),
				createdAt: new Date(parseInt(time, 36)).toISOString()
			};
		} catch {
			return undefined;
		}
		// Comparing signatures of the two reveals nothing through the time that it takes.
		const [given, expected] = await Promise.all([
			this.sign(token),
			this.create(identity).then((one) => this.sign(one))
		]);
		return given === expected ? identity : undefined;
	}

	/** A signature of 192 bits, which is safe in a URL. */
	async sign(text: string): Promise<string> {
		return toUrlSafe(await hmac(text, this.#key)).slice(0, SIGNATURE_LENGTH);
	}
}

/** A short code that a guest can read out. It has no letters that look like digits. */
export function newReference(): string {
	const random = crypto.getRandomValues(new Uint8Array(8));
	return Array.from(random, (byte) => '0123456789ABCDEFGHJKMNPQRSTVWXYZ'[byte % 32]).join('');
}

function toUrlSafe(base64: string): string {
	return base64.replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '');
}
