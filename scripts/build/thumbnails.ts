/** Plays each demo as far as the moment that the front page pictures, and notes what the panel then shows. */

import { createHash } from 'node:crypto';
import { readFile, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { fromSeconds } from '../../emulator/chips/clock.ts';
import { boot, type NamedPerformance } from '../../emulator/runtime/boot.ts';
import { memoryReader } from '../../emulator/runtime/data-file.ts';
import type { BuiltInstrument } from '../../emulator/runtime/instrument.ts';
import { choosePerformance } from '../../emulator/runtime/performances.ts';
import { CATALOGUE } from '../../firmware/catalogue.ts';
import type { Scene } from '../../panel-ui/draw/scene.ts';
import { thumbnailFile } from '../../panel-ui/front/thumbnail.ts';
import { partFinder } from '../../panel-ui/input/pointer-input.ts';
import { loadPanelInstrument } from '../../panel-ui/instruments/catalogue.ts';
import type { PanelInstrument } from '../../panel-ui/instruments/common/instrument.ts';
import { OutputReader } from '../../panel-ui/worker/outputs/reader.ts';
import { withRomFiles } from '../../roms/rom-files.ts';

function thumbnail(
  instrument: PanelInstrument & BuiltInstrument,
  performance: NamedPerformance,
  seconds: number,
): Scene {
  const { panel } = instrument;
  const machine = boot({ instrument, performance });
  const outputs = new OutputReader(machine, panel);
  machine.runUntil(fromSeconds(seconds));
  return { ...outputs.read(), held: partFinder(panel)(machine.closedContacts()), knobs: memoryReader(machine).knobs };
}

function digest(inputs: unknown): string {
  const text = JSON.stringify(inputs, (_, value) => (typeof value === 'function' ? String(value) : value));
  return createHash('sha256').update(text).digest('hex');
}

/** Playing takes seconds, so a thumbnail stays for as long as what it was made from. */
export async function buildThumbnails(site: string): Promise<void> {
  const read = (file: string): Promise<Buffer> => readFile(join(site, 'roms', file));
  for (const { name, pictureAt } of CATALOGUE) {
    const instrument = await withRomFiles(await loadPanelInstrument(name), read, false);
    const demo = await choosePerformance({ instrument }, []);
    const madeFrom = digest([instrument.roms, demo, pictureAt, instrument.panel]);
    const earlier = await read(thumbnailFile(name)).catch(() => '');
    if (earlier.includes(madeFrom)) continue;
    const scene = thumbnail(instrument, demo, pictureAt);
    await writeFile(join(site, 'roms', thumbnailFile(name)), JSON.stringify({ ...scene, madeFrom }));
  }
}
