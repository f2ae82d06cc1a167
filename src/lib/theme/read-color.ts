import { clamp, type Rgb } from './color.js';

let pixel: OffscreenCanvasRenderingContext2D | null | undefined;

function canvas(): OffscreenCanvasRenderingContext2D | null {
	if (typeof OffscreenCanvas === 'undefined') return null;
	return (pixel ??= new OffscreenCanvas(1, 1).getContext('2d', { willReadFrequently: true }));
}

function readHex(text: string): Rgb | undefined {
	const digits = /^#([\da-f]{3,4}|[\da-f]{6}|[\da-f]{8})$/i.exec(text)?.[1];
	if (!digits) return;
	const pairs = (digits.length < 6 ? digits.replace(/./g, '$&$&') : digits).match(/../g)!;
	const [red, green, blue, alpha = 255] = pairs.map((pair) => parseInt(pair, 16));
	return [red, green, blue, alpha / 255];
}

function readRgb(text: string): Rgb | undefined {
	const parts = /^rgba?\(([\d\s.,%/]+)\)$/i.exec(text)?.[1].match(/[\d.]+%?/g) ?? [];
	const values = parts.map((part, index) => {
		const full = index < 3 ? 255 : 1;
		const value = clamp(parseFloat(part) * (part.endsWith('%') ? full / 100 : 1), 0, full);
		return index < 3 ? Math.round(value) : value;
	});
	if (values.length < 3 || values.length > 4 || values.some(Number.isNaN)) return;
	return [values[0], values[1], values[2], values[3] ?? 1];
}

function readWithCanvas(text: string): Rgb | undefined {
	const context = canvas();
	if (!context) return;
	// A canvas ignores an invalid colour and keeps its last fill, so the two results then differ.
	const [first, second] = ['#000', '#fff'].map((before) => {
		context.fillStyle = before;
		context.fillStyle = text;
		return String(context.fillStyle);
	});
	if (first !== second) return;
	// The canvas's own text is preferred, because privacy modes add noise to pixels.
	const plain = readHex(first) ?? readRgb(first);
	if (plain) return plain;
	context.clearRect(0, 0, 1, 1);
	context.fillRect(0, 0, 1, 1);
	const [red, green, blue, alpha] = context.getImageData(0, 0, 1, 1).data;
	return [red, green, blue, alpha / 255];
}

/** True if the runtime can resolve every CSS colour, which Node and jsdom cannot. */
export function readsAllColors(): boolean {
	return canvas() !== null;
}

/** Reads hex and `rgb()` anywhere, and in a browser any colour that needs no element. */
export function readColor(text: string): Rgb | undefined {
	const trimmed = text.trim();
	if (/^transparent$/i.test(trimmed)) return [0, 0, 0, 0];
	return readHex(trimmed) ?? readRgb(trimmed) ?? readWithCanvas(trimmed);
}

/** Warns the developer that an unusable colour was replaced. */
export function warnOfColor(role: string, value: unknown): void {
	console.warn(
		`Daytide: ${role} "${String(value).slice(0, 80)}" is not a usable colour, such as #2563eb; a default is used.`
	);
}
