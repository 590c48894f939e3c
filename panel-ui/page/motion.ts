import type { Outputs } from '../draw/scene.ts';

const REDUCED_MOTION = matchMedia('(prefers-reduced-motion: reduce)');
const STILL_FOR_MS = 500;

export function prefersStillness(): boolean {
  return REDUCED_MOTION.matches;
}

/** For someone who prefers stillness, live views change twice a second and do not glide. The lights are the machine's. */
export function calmer(): (outputs: Outputs) => Outputs {
  let viewState: Outputs['viewState'];
  let takenAt = 0;
  return (outputs) => {
    if (!prefersStillness()) return outputs;
    if (viewState === undefined || performance.now() - takenAt >= STILL_FOR_MS)
      [viewState, takenAt] = [outputs.viewState, performance.now()];
    return { ...outputs, viewState };
  };
}
