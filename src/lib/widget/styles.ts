import './host.css';

// The build puts all of the widget's CSS here.
declare const DAYTIDE_CSS: string;

const sheets = new WeakMap<Document, CSSStyleSheet>();

/** Styles a shadow root with its document's one constructed sheet, which no CSP forbids. */
export function adoptStyles(root: ShadowRoot): void {
	const { ownerDocument } = root;
	let sheet = sheets.get(ownerDocument);
	if (!sheet) {
		sheet = new (ownerDocument.defaultView ?? window).CSSStyleSheet();
		sheet.replaceSync(DAYTIDE_CSS);
		sheets.set(ownerDocument, sheet);
	}
	if (!root.adoptedStyleSheets.includes(sheet)) root.adoptedStyleSheets.unshift(sheet);
}

/** Gives a shadow root's host a height that the page's CSS can override, until the returned function is called. */
export function sizeHost(root: ShadowRoot, height: string): () => void {
	const sheet = new (root.ownerDocument.defaultView ?? window).CSSStyleSheet();
	sheet.replaceSync(':host{}');
	(sheet.cssRules[0] as CSSStyleRule).style.height = height;
	root.adoptedStyleSheets.push(sheet);
	return () => (root.adoptedStyleSheets = root.adoptedStyleSheets.filter((one) => one !== sheet));
}
