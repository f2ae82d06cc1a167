// The entry of `widget/widget.js`, which the build skips on a server and when loaded again.
import { createElementClass } from './element.js';

customElements.define('day-calendar', createElementClass());
