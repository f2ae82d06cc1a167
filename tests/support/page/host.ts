/** What the page around the component is like. */
export interface HostOptions {
	/** HTML added to the head, such as a host's style sheet. */
	head?: string;
	bodyStyle?: string;
	/** The style of `#wrapper`, the element that holds the component. */
	wrapperStyle?: string;
	/** Mounts inside an open shadow root on `#wrapper`. */
	shadow?: boolean;
}

const STYLE_SHEETS = 'link[rel="stylesheet"]';
const libraryStyles = [...document.querySelectorAll(STYLE_SHEETS)];

async function appendLoaded(parent: ParentNode, content: DocumentFragment) {
	const loads = [...content.querySelectorAll(STYLE_SHEETS)].map(
		(link) =>
			new Promise((resolve, reject) => {
				link.addEventListener('load', resolve);
				link.addEventListener('error', () => reject(new Error(`${link.outerHTML} did not load`)));
			})
	);
	parent.append(content);
	await Promise.all(loads);
}

/** Dresses the page, and returns the node to mount into. */
export async function prepareHost({ head, bodyStyle, wrapperStyle, shadow }: HostOptions) {
	await appendLoaded(document.head, document.createRange().createContextualFragment(head ?? ''));
	document.body.style.cssText = bodyStyle ?? '';
	const wrapper = document.createElement('main');
	wrapper.id = 'wrapper';
	wrapper.style.cssText = wrapperStyle ?? '';
	document.body.replaceChildren(wrapper);
	if (!shadow) return wrapper;

	const root = wrapper.attachShadow({ mode: 'open' });
	const styles = new DocumentFragment();
	styles.append(...libraryStyles.map((link) => link.cloneNode()));
	await appendLoaded(root, styles);
	return root;
}
