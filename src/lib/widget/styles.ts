import { Listeners } from '../core/listeners.js';
import './host.css';

// The build puts the CSS of the first load here.
declare const DAYTIDE_CSS: string;

const texts = [DAYTIDE_CSS];
const sheetsByDocument = new WeakMap<Document, CSSStyleSheet[]>();

/** Is notified when a chunk has brought more CSS. */
export const styleChanges = /* @__PURE__ */ new Listeners();

/** Takes the CSS of a chunk that was fetched later. */
export function addStyles(css: string): void {
	texts.push(css);
	styleChanges.notify();
}

/** Styles a shadow root with constructed sheets, which no CSP forbids and a document's widgets share. */
export function adoptStyles(root: ShadowRoot): void {
	const sheets = sheetsByDocument.get(root.ownerDocument) ?? [];
	sheetsByDocument.set(root.ownerDocument, sheets);
	texts.forEach((css, index) => {
		const sheet = (sheets[index] ??= createSheet(root, css));
		// Sheets that the page has added stay last, so that they win.
		if (!root.adoptedStyleSheets.includes(sheet)) root.adoptedStyleSheets.splice(index, 0, sheet);
	});
}

/** Gives a shadow root's host a height that the page's CSS can override, until the returned function is called. */
export function sizeHost(root: ShadowRoot, height: string): () => void {
	const sheet = createSheet(root, ':host{}');
	(sheet.cssRules[0] as CSSStyleRule).style.height = height;
	root.adoptedStyleSheets.push(sheet);
	return () => (root.adoptedStyleSheets = root.adoptedStyleSheets.filter((one) => one !== sheet));
}

function createSheet(root: ShadowRoot, css: string): CSSStyleSheet {
	const sheet = new (root.ownerDocument.defaultView ?? window).CSSStyleSheet();
	sheet.replaceSync(css);
	return sheet;
}
