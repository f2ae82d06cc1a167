import { stageList } from '../weeks.js';

export const stage = () => stageList('table', 2000);
