import { MEMORY_MAP } from '../emulator/board/address-map.ts';
import type { Settings } from '../emulator/chips/option-switches.ts';
import { readRomImage } from '../emulator/formats/rom/image.ts';
import { parseSetting } from '../emulator/formats/scenario/settings.ts';
import { type BuiltInstrument, loadInstrument } from './built-instrument.ts';
import type { Call } from './call.ts';
import type * as Api from './tokkyo.d.ts';

/** The instrument as a caller's setup has it. */
export async function setUp(
  name: string,
  { options = {}, rom }: Api.Setup,
  call: Call,
): Promise<BuiltInstrument & { settings: Settings }> {
  const built = await loadInstrument(String(name));
  const settings = call
    .entries(options, 'options')
    .map(([option, value]) => parseSetting(`${option}=${value}`, built.wiring, call.file, null));
  const program =
    rom === undefined ? built.roms.program : readRomImage(call.fileContents(rom), 'rom', MEMORY_MAP.ROM.size);
  return { ...built, roms: { ...built.roms, program }, settings: Object.assign({}, ...settings) };
}
