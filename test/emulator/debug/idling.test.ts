import { expect, test } from 'vitest';
import { fromSeconds } from '../../../emulator/chips/clock.ts';
import { withDefaults } from '../../../emulator/chips/option-switches.ts';
import { Debugger } from '../../../emulator/debug/debugger.ts';
import { isAtWork } from '../../../emulator/debug/idling.ts';
import { complete } from '../../../emulator/debug/stop.ts';
import { mainLoops } from '../../../emulator/flowchart/chart.ts';
import { parseScenario } from '../../../emulator/formats/scenario/reader.ts';
import { findInstrument } from '../../../firmware/instruments.ts';
import { loadSources } from '../../../roms/rom-files.ts';
import { newMachine, readRomFile } from '../../support/player.ts';

test.each([
  ['rhythm', ['6']],
  ['sequencer', ['5', '7', '8', '9', '10']],
  ['tone-module', ['5']],
  ['organ', ['5', '6A']],
  ['arpeggio', ['S1', '5', '6']],
])('the main loops of %s are figures %j', async (name, ids) => {
  const { wiring, loadCharts } = findInstrument(name);
  const charts = await loadCharts();

  expect(mainLoops(charts.figures(withDefaults(wiring.options, {})), charts).map(({ id }) => id)).toEqual(ids);
});

test('the sequencer is at work while it detects a chord, however many it has detected, and not while it waits', async () => {
  const machine = newMachine('sequencer');
  const chords = '+50ms down C2 E2 G2\n+50ms up C2 E2 G2\n'.repeat(4);
  machine.schedule(parseScenario(`100ms down C5\n${chords}`, 'test.play', machine.wiring, {}).actions);
  const charts = await findInstrument('sequencer').loadCharts();
  const debug = new Debugger(machine, charts, await loadSources('sequencer', readRomFile));
  const isAtWorkIn = (step) => {
    expect(complete(debug.run({ to: 'box', accepts: (each) => each === step }, fromSeconds(1)))).not.toBeNull();
    return isAtWork(debug);
  };
  debug.runUntil(fromSeconds(0.43));

  expect(['111', '111a', '115', '121'].map(isAtWorkIn)).toEqual([false, true, true, false]);
});
