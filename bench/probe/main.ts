import { probeTheme } from 'daytide';

const CARD =
	'<div class="card"><div class="card-body"><p>Text</p><a href="/">Link</a><button class="btn btn-primary">Go</button></div></div>';

/** Fills the page with cards, and probes it at each key, so that no driver's script is timed. */
async function prepare(css: string, cards: number): Promise<void> {
	document.head.appendChild(document.createElement('style')).textContent = css;
	document.body.innerHTML = `${CARD.repeat(cards)}<div class="container"><main></main></div>`;
	const element = document.querySelector('main')!;
	await new Promise((done) => requestAnimationFrame(() => setTimeout(done, 200)));
	window.onkeydown = (): void => void Object.assign(window, { theme: probeTheme(element) });
}

Object.assign(window, { prepare });
