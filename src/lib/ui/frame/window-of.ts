/** The window that shows an element. In an iframe, this may not be the window that runs the script. */
export function windowOf(element: Element): typeof window {
	return element.ownerDocument.defaultView ?? window;
}
