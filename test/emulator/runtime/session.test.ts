import { describe, expect, test } from 'vitest';
import { fromSeconds } from '../../../emulator/chips/clock.ts';
import { Comparison } from '../../../emulator/runtime/comparison.ts';
import { attachDebugger } from '../../../emulator/runtime/debugging.ts';
import { buildFirmware } from '../../../emulator/runtime/firmware.ts';
import { chartsOf } from '../../../emulator/runtime/instrument.ts';
import { choosePerformance } from '../../../emulator/runtime/performances.ts';
import { saveMemory, saveState } from '../../../emulator/runtime/save.ts';
import { Session } from '../../../emulator/runtime/session.ts';
import { loadSetup } from '../../../emulator/runtime/setup.ts';
import { boardInclude } from '../../../roms/builder/board-includes.ts';

/** Counts the presses of its one switch in the battery. */
const SOURCE = `${boardInclude()}
COUNT   equ     BATTERY_RAM
        org     0
wait:   out     (SWITCH_SAMPLE),a
        in      a,(SWITCH_ROW)
        rra
        jr      nc,wait
pressed:
        ld      hl,COUNT
        inc     (hl)
held:   out     (SWITCH_SAMPLE),a
        in      a,(SWITCH_ROW)
        rra
        jr      c,held
        jr      wait
`;

describe('an instrument that no catalogue lists, with no charts and no panel', async () => {
  const definition = {
    wiring: { name: 'counter', switches: ['GO'], knobs: [], leds: [], options: [] },
    battery: { layout: { COUNT: 1 } },
  };
  const charts = await chartsOf(definition);
  const firmware = buildFirmware('main.asm', () => SOURCE, charts, []);
  const instrument = {
    ...definition,
    roms: { ...firmware, waves: new Uint8Array() },
    loadScenarios: async () => ({ 'demo.play': '100ms tap GO\n200ms tap GO\n300ms tap GO' }),
  };
  const start = async (files = {}) => {
    const setup = await loadSetup(instrument, files);
    return new Session(files.memory ? setup : { ...setup, performance: await choosePerformance(setup, []) });
  };

  test('plays its demo, and starts again from its memory', async () => {
    const first = await start();
    first.machine.runUntil(first.end);
    const second = await start({ memory: { name: 'count', bytes: saveMemory(first) } });
    second.machine.runUntil(1);

    expect([...second.machine.peek('COUNT')]).toEqual([3]);
  });

  test('resumes from a save state', async () => {
    const first = await start();
    first.machine.runUntil(fromSeconds(0.15));
    const second = await start({ state: { name: 'count', bytes: saveState(first, 'count') } });
    expect([...second.blocks.COUNT]).toEqual([1]);
    second.machine.runUntil(second.end);

    expect([...second.blocks.COUNT]).toEqual([3]);
  });

  test('stops at a breakpoint, and goes back', async () => {
    const session = await start();
    const debug = attachDebugger(session, { charts, sources: firmware.sources });
    debug.breakpoints.add({ on: 'code', place: 'pressed', condition: '[COUNT] == 2' });

    expect(debug.runUntil(session.end).reason).toBe('breakpoint');
    expect(debug.t / fromSeconds(0.3)).toBeCloseTo(1);
    debug.seek(fromSeconds(0.15));
    expect([...session.blocks.COUNT]).toEqual([1]);
  });

  test('is refused a comparison', async () => {
    await expect(Comparison.open({ instrument })).rejects.toThrow('counter: it has no flowcharts');
  });
});
