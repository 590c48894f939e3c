const FULL_SCALE = 32768;

/** The two filters of ITU-R BS.1770, which gives them for 48 kHz. At 46,875 Hz their corners are 2 % lower. */
const K_WEIGHTING = [
  { b: [1.53512485958697, -2.69169618940638, 1.19839281085285], a: [-1.69065929318241, 0.73248077421585] },
  { b: [1, -2, 1], a: [-1.99004745483398, 0.99007225036621] },
];

/** Of the loudest `window` samples, in LUFS. */
export function loudnessOver(samples: ArrayLike<number>, window: number): number {
  const weighted = Float64Array.from(samples);
  for (const { b, a } of K_WEIGHTING) {
    let next = 0;
    let afterNext = 0;
    for (let i = 0; i < weighted.length; i++) {
      const input = weighted[i];
      weighted[i] = b[0] * input + next;
      next = b[1] * input - a[0] * weighted[i] + afterNext;
      afterNext = b[2] * input - a[1] * weighted[i];
    }
  }
  let sum = 0;
  let most = 0;
  for (let i = 0; i < weighted.length; i++) {
    sum += weighted[i] ** 2 - (i < window ? 0 : weighted[i - window] ** 2);
    most = Math.max(most, sum);
  }
  return 10 * Math.log10(most / window / FULL_SCALE ** 2) - 0.691;
}
