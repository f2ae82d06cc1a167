import { stopsOf } from './background.js';
import { isVivid } from './brand-variables.js';
import { alphaOf, toHex, type Rgb } from './color.js';
import { contrast } from './contrast.js';
import { scopesOf, settledColor, withChild } from './page.js';

const BUTTONS = 'button,[type=submit],[role=button],a[class*=btn],a[class*=button]';
const SAMPLE_SIZE = 40;
const OFF_BRAND =
	/danger|delete|destructive|negative|error|alert|warning|success|\binfo|secondary/i;
// What browsers paint an unstyled link, in light and in dark.
const DEFAULT_LINK = /#(0000ee|9e9eff|8c8cff|00cadb)/;
// And an unstyled button, which stays light on a dark page that names no colour scheme.
const DEFAULT_BUTTON = /#(efefef|f0f0f0|e9e9ed|e9e9eb|c0c0c0)/;

/** Gives the colour that a control shows, and how much that says about the brand. */
function voteOf(control: Element, background: Rgb): [Rgb, number] | undefined {
	// Utility classes such as `aria-invalid:border-destructive` name a state, not the control.
	const names = control.getAttribute('class')?.replace(/\S+:\S+/g, '') ?? '';
	if (OFF_BRAND.test(names) || control.checkVisibility?.() === false) return;
	const weight = /primary|brand|cta/i.test(names) ? 10 : 1;
	const fill = [
		...stopsOf(getComputedStyle(control).backgroundImage),
		settledColor(control, 'backgroundColor')
	].find((color) => color && alphaOf(color) > 0.5);
	// One filled button outweighs all sampled links, and any hue outweighs a black button.
	if (fill && isVivid(fill)) return [fill, weight * 2 * SAMPLE_SIZE];
	const ink = settledColor(control, 'color');
	if (ink && isVivid(ink) && !DEFAULT_LINK.test(toHex(ink))) return [ink, weight];
	if (fill && contrast(fill, background) > 7 && !DEFAULT_BUTTON.test(toHex(fill)))
		return [fill, 0.01];
}

/** Finds the brand colour by a vote of the page's first buttons and links. */
export function brandInControls(root: Element, background: Rgb): Rgb | undefined {
	const tally = new Map<string, number>();
	let winner: Rgb | undefined;
	let most = 0;
	const count = (control: Element): void => {
		const [color, weight = 0] = voteOf(control, background) ?? [];
		const votes = (tally.get(`${color}`) ?? 0) + weight;
		tally.set(`${color}`, votes);
		if (votes > most) [winner, most] = [color, votes];
	};
	for (const kind of [BUTTONS, 'a[href]']) {
		if (most >= 2 * SAMPLE_SIZE) break;
		for (const scope of scopesOf(root)) {
			const found = scope.querySelectorAll(`:is(${kind}):not(:disabled,.dt-root *)`);
			for (let index = 0; index < SAMPLE_SIZE && found[index]; index++) count(found[index]);
		}
	}
	// A page with no link yet may still have a rule for links.
	if (!winner) {
		withChild(root, 'a', 'position:absolute', (link) => {
			link.setAttribute('href', '#');
			const ink = settledColor(link, 'color');
			// A link that only inherits would echo the calendar's own text.
			if (`${ink}` !== `${settledColor(root, 'color')}`) count(link);
		});
	}
	return winner;
}
