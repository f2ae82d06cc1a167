import { stageWeeks } from '../weeks.js';

export const name = 'a week of 200';
export const stage = () => stageWeeks({ perWeek: 200 });
