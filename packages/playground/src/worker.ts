import { createAnalyst, type Question } from './analysis.ts';

const answer = createAnalyst();
addEventListener('message', ({ data }: MessageEvent<Partial<Question>>) => postMessage(answer(data)));
