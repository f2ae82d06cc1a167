import { stageList } from '../weeks.js';

export const stage = () => stageList('table', 20_000);
