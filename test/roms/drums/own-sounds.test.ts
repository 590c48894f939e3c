import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { WaveFile } from 'wavefile';
import { SAMPLE_RATE } from '../../../emulator/chips/clock.ts';
import { toIntelHex } from '../../../emulator/formats/rom/intel-hex.ts';
import { openWorker } from '../../panel-ui/worker/request-rig.ts';
import { scratchFolder, tokkyo } from '../../support/cli.ts';
import { ROMS } from '../../support/player.ts';

const scratch = scratchFolder();
const [HERTZ, SECONDS] = [1000, 0.3];

function sineFile(rate: number, depth: string, channels: number) {
  const wave = Array.from({ length: rate * SECONDS }, (_, n) => 0.5 * Math.sin((2 * Math.PI * HERTZ * n) / rate));
  const file = new WaveFile();
  file.fromScratch(channels, rate, '32f', Array(channels).fill(wave));
  file.toBitDepth(depth);
  return file.toBuffer();
}

/** By its zero crossings, and by how long it is loud. */
function measure(samples: Int16Array) {
  const isLoud = (sample: number) => Math.abs(sample) > 300;
  const sound = samples.subarray(samples.findIndex(isLoud), samples.findLastIndex(isLoud));
  const rises = sound.filter((sample, n) => sample >= 0 && sound[n - 1] < 0).length;
  return { hertz: (rises * SAMPLE_RATE) / sound.length, seconds: sound.length / SAMPLE_RATE };
}

describe("a WAV file takes the snare's place, at its own pitch and length", () => {
  test.each([
    [8000, '8', 1],
    [22_050, '16', 2],
    [44_100, '24', 2],
    [48_000, '32f', 1],
    [96_000, '32', 6],
    [192_000, '64', 1],
  ])('%i Hz, %s bits, %i channels', async (rate, depth, channels) => {
    const { controller, request, wait, peek } = await openWorker('rhythm');
    await request('open-drum', { code: 2, file: new File([sineFile(rate, depth, channels)], 'mine.wav') });
    wait(0.1);
    controller.perform({ kind: 'switch', control: 'PDS2', closed: true });
    const { hertz, seconds } = measure(wait(0.6));

    expect(Math.abs(hertz - HERTZ)).toBeLessThan(10);
    expect(seconds).toBeCloseTo(SECONDS, 1);
    // In pulses of the 20 ms truncate timer.
    expect(Math.abs(peek('TRUNCATE_VALUES', 2)[1] - SECONDS / 0.02)).toBeLessThanOrEqual(1);
  });

  test('from the command line, which will not write over it', () => {
    const mine = scratch('mine.wav', sineFile(44_100, '16', 2));
    const run = (output: string) =>
      tokkyo('run', 'rhythm', scratch('hit.play', '100ms tap PDS2'), '--drum', `Snare=${mine}`, '--wav', output);
    run(scratch('out.wav'));
    const samples = new WaveFile(readFileSync(scratch('out.wav'))).getSamples(true, Int16Array);

    expect(Math.abs(measure(samples).hertz - HERTZ)).toBeLessThan(10);
    expect(run(mine)).toMatchObject({ status: 2, stderr: expect.stringContaining('would overwrite the input') });
  });

  test('one that is no sound is refused, and the machine runs on', async () => {
    const { controller, request } = await openWorker('rhythm');
    const { debug } = controller;

    await expect(request('open-drum', { code: 2, file: new File(['ID3\x03...'], 'a.wav') })).rejects.toThrow(
      /^a\.wav: .*MP3/,
    );
    expect(controller.debug).toBe(debug);
  });
});

describe('a program ROM in the page', () => {
  // ld a,42 / ld (8000h),a / halt
  const program = Uint8Array.of(0x3e, 42, 0x32, 0x00, 0x80, 0x76);

  test.each([
    ['mine.bin', program],
    ['mine.hex', toIntelHex(program, 0)],
  ])('%s runs, and can be taken out', async (name, contents) => {
    const { controller, request, wait } = await openWorker('rhythm');
    await request('open-rom', new File([contents], name));
    wait(0.01);
    expect([controller.debug.machine.board.memory[0x8000], controller.snapshot().status.ownRom]).toEqual([42, name]);
    await request('drop-rom');
    expect(controller.debug.machine.roms.program).toEqual(ROMS.rhythm.program);
  });
});
