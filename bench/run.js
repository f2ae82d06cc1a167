import { readdirSync } from 'node:fs';
import { cpus } from 'node:os';
import { parseArgs } from 'node:util';
import { withPage } from './with-page.js';
import { NODE_SCENES, measureInNode } from './in-node.js';
import { FRAME_SCENES, measureFrames } from './frames.js';
import { CONTENDERS, installPeers } from './contenders.js';
import { printHeap } from './heap.js';
import { LIST_SCENES, printGrowth } from './lists.js';
import { STEPS } from './measure.js';
import { printRace } from './race.js';
import { median, printRow } from './table.js';
import { measureProbes } from './probe.js';

const { values: options } = parseArgs({
	options: {
		runs: { type: 'string', default: '7' },
		scene: { type: 'string' },
		contender: { type: 'string' }
	}
});
const runs = Number(options.runs);
if (!Number.isInteger(runs) || runs < 1) {
	throw new RangeError(`--runs is "${options.runs}", not a whole number of 1 or more.`);
}

function check(wanted, known) {
	if (wanted && !known.includes(wanted))
		throw new RangeError(`"${wanted}" is not one of ${known.join(', ')}.`);
}

const sceneOf = (file) => file.replace(/\.js$/, '');
const files = readdirSync(new URL('scenes', import.meta.url))
	.filter((file) => !LIST_SCENES.includes(file.split('-')[0]))
	.sort();
check(options.scene, [...files.map(sceneOf), ...LIST_SCENES, 'heap', 'probe', ...NODE_SCENES]);
check(options.contender, Object.keys(CONTENDERS));
const scenes = files.filter((file) => !options.scene || sceneOf(file) === options.scene);

const lists = LIST_SCENES.filter((scene) => !options.scene || scene === options.scene);
// The page is built with every contender in it.
if (scenes.length || lists.length) installPeers();

async function printScenes(browser, origin) {
	console.log(`Chromium ${browser.version()}, ${cpus().length} × ${cpus()[0]?.model}`);
	console.log(`Main-thread milliseconds, median of ${runs}\n`);
	printRow('scene', 'contender', STEPS);
	for (const scene of scenes) await printRace(browser, origin, scene, { ...options, runs });

	const framed = scenes.filter((scene) => scene in FRAME_SCENES);
	if (!framed.length) return;
	console.log(
		`\nMain-thread milliseconds a frame at the 95th percentile (target 16), median of ${runs}\n`
	);
	printRow('scene', 'contender', ['scroll', 'drag']);
	for (const scene of framed) {
		const samples = [];
		while (samples.length < runs) samples.push(await measureFrames(browser, origin, scene));
		const cells = ['scroll', 'drag'].map((act) =>
			act in samples[0] ? median(samples.map((times) => times[act])).toFixed(1) : ''
		);
		printRow((await import(`./scenes/${scene}`)).name, 'daytide', cells);
	}
}

if (scenes.length) await withPage(new URL('.', import.meta.url), printScenes);

if (lists.length) {
	console.log(`\nMain-thread milliseconds to mount a list (target 2 times), median of ${runs}\n`);
	printRow('scene', 'contender', ['2,000', '20,000', 'times']);
	await withPage(new URL('.', import.meta.url), async (browser, origin) => {
		for (const view of lists) await printGrowth(browser, origin, view, runs);
	});
}

if (!options.scene || options.scene === 'heap') await printHeap();

if (!options.scene || options.scene === 'probe') {
	console.log(`\nScript milliseconds for one theme probe, median of ${runs}\n`);
	printRow('page', '', ['first', 'later']);
	for (const { name, samples } of await measureProbes(runs)) {
		printRow(
			name,
			'',
			[0, 1].map((at) => median(samples.map((times) => times[at])).toFixed(1))
		);
	}
}

const nodeScenes = NODE_SCENES.filter((scene) => !options.scene || scene === options.scene);
if (nodeScenes.length) {
	console.log(`\nNode ${process.version}: milliseconds at first, then the median of ${runs}\n`);
	printRow('scene', 'contender', ['first', 'later', 'MB']);
	for (const row of await measureInNode(nodeScenes, runs)) {
		const cells = [row.first, median(row.samples), row.megabytes];
		printRow(
			row.name,
			row.contender,
			cells.map((cell) => cell?.toFixed(1) ?? '')
		);
	}
}
