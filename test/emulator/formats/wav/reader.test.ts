import { execFileSync } from 'node:child_process';
import { describe, expect, test } from 'vitest';
import { readWav } from '../../../../emulator/formats/wav/reader.ts';
import { findTool } from '../../../support/outside.ts';
import { refusal } from '../support.ts';

const SOX = findTool('sox');
const [RATE, HERTZ] = [8000, 250];

/** Through a pipe, so its header has no true length. */
function sine(format: string) {
  const args = `-V0 -D -r ${RATE} -n ${format} -t wav - synth 0.05 sine ${HERTZ} vol 0.5`;
  return execFileSync(SOX, args.split(' '));
}

describe.skipIf(!SOX)('a sine from sox', () => {
  test.each([
    ['-b 8', 1, 1 / 128],
    ['-b 16 -c 2', 2, 1e-4],
    ['-b 16 -B', 1, 1e-4],
    ['-b 24 -c 6', 6, 1e-5],
    ['-b 32', 1, 1e-5],
    ['-e floating-point -b 32 -c 4', 4, 1e-5],
    ['-e floating-point -b 64', 1, 1e-5],
    ['-e a-law', 1, 0.02],
    ['-e mu-law', 1, 0.02],
  ])('%s is read as that sine', (format, count, tolerance) => {
    const { rate, channels } = readWav(sine(format), 'a.wav');
    const errors = channels.flatMap((channel) =>
      Array.from(channel, (sample, n) => Math.abs(sample - 0.5 * Math.sin((2 * Math.PI * HERTZ * n) / RATE))),
    );

    expect([rate, channels.length, channels[0].length]).toEqual([RATE, count, 400]);
    expect(Math.max(...errors)).toBeLessThan(tolerance);
  });

  test('in ADPCM is refused, with what to do', () => {
    expect(refusal(() => readWav(sine('-e ima-adpcm'), 'a.wav'))).toMatch(/^a\.wav: .*save it as a WAV file of PCM/);
  });
});
