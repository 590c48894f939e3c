import { describe, expect, test } from 'vitest';
import { SAMPLE_RATE } from '../../../emulator/chips/clock.ts';
import { outputCurve, softLimit } from '../../../panel-ui/audio/loudness.ts';
import { SampleQueue } from '../../../panel-ui/audio/sample-queue.ts';
import { LONGEST_CATCH_UP_MS, Pacer } from '../../../panel-ui/worker/transport/pacer.ts';

const QUANTUM = 128;
const QUANTA_PER_BURST = 4;

/** A device that takes four quanta at a time, and a machine that answers between bursts unless it is stalled. */
function rig(rate: number, wave: (index: number) => number) {
  const burstSeconds = (QUANTUM * QUANTA_PER_BURST) / rate;
  const queue = new SampleQueue(rate, burstSeconds);
  const requests: number[] = [];
  const state = { isWatched: false, made: 0, played: [] as number[] };
  const run = (seconds: number, isStalled = false) => {
    for (let burst = 0; burst < seconds / burstSeconds; burst++) {
      for (let quantum = 0; quantum < QUANTA_PER_BURST; quantum++) {
        const output = new Float32Array(QUANTUM);
        queue.play(output);
        state.played.push(...output);
        requests.push(queue.request());
      }
      for (const requested of isStalled ? [] : requests.splice(0)) {
        const samples = Int16Array.from({ length: requested }, () => wave(state.made++));
        queue.receive({ requested, samples, isWatched: state.isWatched });
      }
    }
  };
  return { queue, state, run };
}

describe('the sample queue', () => {
  test("at the machine's rate it plays every sample unchanged, from a queue under 20 ms", () => {
    const ramp = (index: number) => (index % 30000) + 1;
    const { queue, state, run } = rig(SAMPLE_RATE, ramp);
    run(1);

    const heard = state.played.slice(QUANTUM * QUANTA_PER_BURST);
    expect(heard.findIndex((sample, index) => sample * 0x8000 !== ramp(index))).toBe(-1);
    expect(queue.health).toMatchObject({ underruns: 0, silentSeconds: 0 });
    expect(queue.health.depthSeconds).toBeLessThan(0.02);
  });

  test.each([44_100, 48_000, 96_000])('at %i Hz it keeps the pitch and the pace', (rate) => {
    const tone = (seconds: number) => 0.5 * Math.sin(2 * Math.PI * 1000 * seconds);
    const { queue, state, run } = rig(rate, (index) => Math.round(0x8000 * tone(index / SAMPLE_RATE)));
    run(1);

    const heard = state.played.slice(QUANTUM * QUANTA_PER_BURST);
    const errors = heard.map((sample, frame) => Math.abs(sample - tone(frame / rate))).slice(4);
    expect(errors.reduce((a, b) => Math.max(a, b))).toBeLessThan(0.0005);
    expect(Math.abs(state.made / SAMPLE_RATE - state.played.length / rate)).toBeLessThan(0.02);
    expect(queue.health.underruns).toBe(0);
  });

  test('a stall is one underrun; the queue deepens, and is shallow again after a quiet spell', () => {
    const { queue, run } = rig(SAMPLE_RATE, () => 1);
    run(0.5);
    const { depthSeconds } = queue.health;
    run(0.2, true);
    run(0.1);
    expect(queue.health.underruns).toBe(1);
    expect(queue.health.silentSeconds).toBeCloseTo(0.2, 1);
    expect(queue.health.depthSeconds).toBeGreaterThan(depthSeconds);

    run(10);
    expect(queue.health.underruns).toBe(1);
    expect(queue.health.depthSeconds).toBeLessThan(0.02);
  });

  test('with the workbench open it rides out 35 ms, and ever after a gap 100 ms; closed, it is shallow again', () => {
    const { queue, state, run } = rig(SAMPLE_RATE, () => 1);
    const underrunsAfterStall = (seconds: number, quietSeconds: number) => {
      run(quietSeconds);
      run(seconds, true);
      return queue.health.underruns;
    };
    state.isWatched = true;

    expect([underrunsAfterStall(0.035, 5), underrunsAfterStall(0.1, 5), underrunsAfterStall(0.1, 130)]).toEqual([
      0, 1, 1,
    ]);
    state.isWatched = false;
    run(20);
    expect(queue.health.depthSeconds).toBeLessThan(0.02);
  });
});

describe('the wall clock', () => {
  test.each([1000 / 165, 1000 / 60, 1000])('ticks every %f ms give a minute of samples in a minute', (interval) => {
    const pacer = new Pacer(0);
    let total = 0;
    for (let now = interval; now < 60_000; now += interval) total += pacer.samplesDue(now);
    total += pacer.samplesDue(60_000);

    expect(Math.abs(total - 60 * SAMPLE_RATE)).toBeLessThanOrEqual(1);
  });

  test('it owes nothing for the time that the audio clock paced', () => {
    const pacer = new Pacer(0);
    pacer.follow('audio', 0);
    expect(pacer.samplesDue(500)).toBe(0);

    pacer.follow('wall', 1000);
    expect(pacer.samplesDue(2000)).toBe(SAMPLE_RATE);
  });

  test("it does not replay a night's sleep", () => {
    expect(new Pacer(0).samplesDue(8 * 3600_000)).toBe((LONGEST_CATCH_UP_MS / 1000) * SAMPLE_RATE);
  });
});

test('the limiter leaves quiet sound alone, never turns back, and stays under full scale', () => {
  const curve = outputCurve();

  expect(softLimit(-0.5)).toBe(-0.5);
  expect(curve[(curve.length - 1) / 2]).toBe(0);
  expect(curve.every((level, index) => Math.abs(level) < 1 && (index === 0 || level >= curve[index - 1]))).toBe(true);
});
