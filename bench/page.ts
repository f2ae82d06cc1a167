import type { Contender, Mounted, Scene } from './types.js';

const scenes = import.meta.glob<Scene>('./scenes/*.js');
const contenders = import.meta.glob<Contender>(['./daytide.ts', './peers/*.ts']);

/** Loads the code and creates the events, untimed, and returns the steps to time. */
async function prepare(sceneFile: string, contender: string) {
	const stage = (await scenes[`./scenes/${sceneFile}`]()).stage();
	const { mount } = await contenders[`./${contender}.ts`]();
	const target = document.body.appendChild(document.createElement('div'));
	let calendar: Mounted;
	let leftBeforeMove = NaN;
	const leftOf = (id: string) => calendar.elementOf(id)?.getClientRects()[0]?.left ?? NaN;
	return {
		mount: {
			run: () => (calendar = mount(target, stage)),
			shows: () => leftOf(stage.firstId) >= 0
		},
		next: {
			run: () => calendar.next(),
			shows: () => (leftBeforeMove = leftOf(stage.move.id)) >= 0
		},
		move: {
			run: () => calendar.move(stage.move),
			shows: () => leftOf(stage.move.id) > leftBeforeMove
		}
	};
}

Object.assign(window, { prepare });
