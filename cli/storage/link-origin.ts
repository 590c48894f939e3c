import { existsSync } from 'node:fs';
import { InputError } from '../../emulator/base/input-error.ts';
import { blockPokes } from '../../emulator/board/battery.ts';
import { fullPath } from '../../emulator/debug/symbols/source-paths.ts';
import { LINK } from '../../emulator/formats/storage/kinds.ts';
import { type Link, readLink, splitLink } from '../../emulator/formats/storage/link.ts';
import { decodeText } from '../../emulator/formats/text.ts';
import { knobsFor, knobTurns } from '../../emulator/runtime/battery.ts';
import { buildFirmware, type Firmware } from '../../emulator/runtime/firmware.ts';
import { loadSources } from '../../roms/rom-files.ts';
import { readRomFile } from '../built-instrument.ts';
import { readInput } from '../files.ts';
import type { MachineOptions, SetUp } from '../machine-options.ts';

/** Room for its text in UTF-16, and the address before it. */
const MAX_LINK_FILE_BYTES = 4 * LINK.maxBytes;

/** Only the text after `#` is read: nothing is fetched. `--set` and `--rom` outrank the link. */
export async function fromLink(plain: SetUp, typed: string, { rom }: MachineOptions): Promise<SetUp> {
  const { wiring, battery } = plain;
  const source = existsSync(typed) ? typed : '--link';
  const found = splitLink(existsSync(typed) ? decodeText(readInput(typed, MAX_LINK_FILE_BYTES), typed) : typed);
  if (found === undefined) {
    const advice = source === typed ? '' : '. In a shell, put it in quotes';
    throw new InputError(source, null, `this is not a link, which has #${wiring.name}&link= in it${advice}`);
  }
  const link = readLink(found.packed, source, wiring, battery.layout);
  const firmware = rom === undefined ? await assembleEdits(plain, link) : undefined;
  const roms = firmware ? { ...firmware, waves: plain.roms.waves } : plain.roms;
  return {
    ...plain,
    roms,
    sources: firmware?.sources,
    settings: { ...link.settings, ...plain.settings },
    opening: [...blockPokes(link.blocks, roms.symbols), ...knobTurns(link.knobs)],
    preview: { ...battery.preview(link.blocks, knobsFor(wiring, link.knobs)), source: 'the link', turns: [] },
    breakpoints: link.breakpoints,
  };
}

/** An edit may not fit the files of a later firmware. The rest of the link still plays. */
async function assembleEdits({ wiring, loadCharts }: SetUp, { edits }: Link): Promise<Firmware | undefined> {
  if (Object.keys(edits).length === 0) return undefined;
  const { entry, files } = await loadSources(wiring.name, readRomFile);
  const texts = new Map([
    ...Object.entries(files),
    ...Object.entries(edits).map(([path, text]) => [fullPath(path, files), text] as const),
  ]);
  try {
    return buildFirmware(entry, (path) => texts.get(path), await loadCharts(), wiring.options);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    console.error(`The link's firmware edits do not assemble, so the built firmware runs: ${error.message}`);
    return undefined;
  }
}
