/** Plays each demo as far as the moment that the front page pictures, and notes what the panel then shows. */

import { createHash } from 'node:crypto';
import { readFile, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { Machine } from '../../emulator/board/machine.ts';
import type { RomSet } from '../../emulator/board/wiring.ts';
import { fromSeconds } from '../../emulator/chips/clock.ts';
import { parseScenario } from '../../emulator/formats/scenario/reader.ts';
import { memoryReader } from '../../emulator/runtime/data-file.ts';
import { CATALOGUE } from '../../firmware/catalogue.ts';
import type { Scene } from '../../panel-ui/draw/scene.ts';
import { portraitFile } from '../../panel-ui/front/portrait.ts';
import { partFinder } from '../../panel-ui/input/part-finder.ts';
import { loadPanelInstrument } from '../../panel-ui/instruments/catalogue.ts';
import type { PanelInstrument } from '../../panel-ui/instruments/common/instrument.ts';
import { OutputReader } from '../../panel-ui/worker/outputs/reader.ts';
import { DEMO_SCENARIO, loadScenarios, loadWithoutWaves } from '../../roms/rom-files.ts';

function portrait({ wiring, panel }: PanelInstrument, roms: RomSet, demo: string, seconds: number): Scene {
  const { actions, settings } = parseScenario(demo, DEMO_SCENARIO, wiring, roms.symbols);
  const machine = new Machine(wiring, roms, settings);
  const outputs = new OutputReader(machine, panel);
  machine.schedule(actions);
  machine.runUntil(fromSeconds(seconds));
  return { ...outputs.read(), held: partFinder(panel)(machine.closedContacts()), knobs: memoryReader(machine).knobs };
}

function digest(inputs: unknown): string {
  const text = JSON.stringify(inputs, (_, value) => (typeof value === 'function' ? String(value) : value));
  return createHash('sha256').update(text).digest('hex');
}

/** Playing takes seconds, so a portrait stays for as long as what it was made from. */
export async function buildPortraits(site: string): Promise<void> {
  const read = (file: string): Promise<Buffer> => readFile(join(site, 'roms', file));
  for (const { name, pictureAt } of CATALOGUE) {
    const [instrument, roms, scenarios] = await Promise.all([
      loadPanelInstrument(name),
      loadWithoutWaves(name, read),
      loadScenarios(name, read),
    ]);
    const demo = scenarios[DEMO_SCENARIO];
    const madeFrom = digest([roms, demo, pictureAt, instrument.panel]);
    const earlier = await read(portraitFile(name)).catch(() => '');
    if (earlier.includes(madeFrom)) continue;
    const scene = portrait(instrument, roms, demo, pictureAt);
    await writeFile(join(site, 'roms', portraitFile(name)), JSON.stringify({ ...scene, madeFrom }));
  }
}
