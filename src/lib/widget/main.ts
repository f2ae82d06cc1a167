// The entry of `widget/widget.js`. It may be loaded twice, or imported on a server.
import { createElementClass } from './element.js';

const TAG = 'day-calendar';

if (globalThis.customElements && !customElements.get(TAG)) {
	customElements.define(TAG, createElementClass());
}
