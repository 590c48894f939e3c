const REDUCED_MOTION = matchMedia('(prefers-reduced-motion: reduce)');

export function prefersStillness(): boolean {
  return REDUCED_MOTION.matches;
}
