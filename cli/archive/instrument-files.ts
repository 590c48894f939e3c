/** What the archive holds of one instrument. */

import type { Settings } from '../../emulator/chips/option-switches.ts';
import { withDefaults } from '../../emulator/chips/option-switches.ts';
import { drawFigure } from '../../emulator/flowchart/drawing/draw-figure.ts';
import { toIntelHex } from '../../emulator/formats/rom/intel-hex.ts';
import { chartsOf } from '../../emulator/runtime/instrument.ts';
import { assemble } from '../../emulator/z80/assembler/assemble.ts';
import { formatListing, formatSymbols } from '../../emulator/z80/assembler/listing.ts';
import { type ListedInstrument, readRomFile } from '../../library/built-instrument.ts';
import { loadExamples } from '../../roms/rom-files.ts';
import { mapAsData } from './map-data.ts';
import { type Tree, under } from './tree.ts';

export async function instrumentFiles(instrument: ListedInstrument): Promise<Tree> {
  const { name, switches, leds, expansion } = instrument.wiring;
  const { entry, files } = await instrument.loadSources();
  const assembly = assemble(entry, (path) => files[path]);
  const wiring = { ...mapAsData(instrument), switches, leds, ...expansion?.data };
  return {
    [`roms/${name}.bin`]: instrument.roms.program,
    [`roms/${name}.hex`]: toIntelHex(instrument.roms.program, 0),
    [`listings/${name}.lst`]: formatListing(assembly),
    [`listings/${name}.sym`]: formatSymbols(assembly),
    [`wiring/${name}.json`]: `${JSON.stringify(wiring, null, 1)}\n`,
    ...under('firmware', files),
    ...under(`firmware/${name}/scenarios`, await instrument.loadScenarios()),
    ...under(`firmware/${name}/examples`, await loadExamples(name, readRomFile)),
    ...under('docs/charts', await charts(instrument)),
  };
}

/** Each figure as the docs have it, and again for each position of an option that changes it. */
async function charts(instrument: ListedInstrument): Promise<Tree> {
  const { wiring } = instrument;
  const { figures } = await chartsOf(instrument);
  const draw = (settings: Settings): [string, string][] =>
    figures(withDefaults(wiring.options, settings)).map((figure, _, all) => [
      `${wiring.name}-fig${figure.id.padStart(2, '0')}`,
      drawFigure(figure, all),
    ]);
  const usual = new Map(draw({}));
  const variants = wiring.options.flatMap(({ name, values }) =>
    values.slice(1).flatMap((value) =>
      draw({ [name]: value })
        .filter(([stem, svg]) => svg !== usual.get(stem))
        .map(([stem, svg]) => [`${stem}.${name}-${value}`, svg]),
    ),
  );
  return Object.fromEntries([...usual, ...variants].map(([stem, svg]) => [`${stem}.svg`, svg]));
}
