// The entry of `widget/widget.js`, which the build skips on a server and when loaded again.
import { createElementClass } from './element.js';
import { noteOwnScript } from './ical-file.js';

noteOwnScript();
customElements.define('day-calendar', createElementClass());
