export type OnProgress = ((fraction: number) => void) | undefined;

/** The share of the whole work that is done at the start and at the end of a stage. */
type Stage = readonly [start: number, end: number];

export const SPLITTING: Stage = [0, 0.1];
export const COUNTING: Stage = [0.1, 0.2];
export const COMPARING: Stage = [0.2, 0.8];
export const SCORING: Stage = [0.3, 1];

const ELEMENTS_PER_REPORT = 1024;

/** Calls `visit` for each element, and reports the progress of a stage on the way. */
export function forEachWithProgress<Element>(
  elements: ArrayLike<Element>,
  [start, end]: Stage,
  onProgress: OnProgress,
  visit: (element: Element, index: number) => void,
): void {
  for (let index = 0; index < elements.length; index++) {
    if (index % ELEMENTS_PER_REPORT === 0) onProgress?.(start + ((end - start) * index) / elements.length);
    visit(elements[index], index);
  }
  onProgress?.(end);
}
