// The entry of `widget/widget.js` and of `widget/day-calendar.js`.
import { defineElement } from './element.js';

// The build makes each chunk that is fetched later call this with its CSS.
export { addStyles } from './styles.js';

defineElement();
