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
