import type { Command } from 'commander';
import { hex } from '../../emulator/base/hex.ts';
import { fittedSockets } from '../../emulator/board/address-map.ts';
import { memoryTable, portTable } from '../../emulator/board/map-tables.ts';
import { type ListedInstrument, loadInstrument } from '../../library/built-instrument.ts';
import { mapAsData } from '../archive/map-data.ts';
import { columns, indent } from '../debug/layout.ts';
import { print } from '../io/output-stream.ts';
import { instrumentArgument } from '../machine-options.ts';

export function addMapCommand(program: Command): void {
  program
    .command('map')
    .description("list an instrument's memory, ports, controls, options, steps and symbols")
    .addArgument(instrumentArgument())
    .option('--json', 'as one JSON object')
    .addHelpText('after', '\nExample:\n  tokkyo map rhythm | grep TCTR')
    .action(async (name: string, { json }: { json?: boolean }) => {
      const instrument = await loadInstrument(name);
      print(json ? `${JSON.stringify(mapAsData(instrument))}\n` : mapAsText(instrument));
    });
}

function mapAsText({ wiring, roms }: ListedInstrument): string {
  const symbols = Object.entries(roms.symbols).sort(([, a], [, b]) => a - b);
  const tables: Record<string, string[][]> = {
    Memory: memoryTable(),
    Ports: portTable(fittedSockets(wiring)),
    Switches: [[wiring.switches.join(' ')]],
    Knobs: wiring.knobs.map(({ name, min, max, initial, unit = '', positions }) => [
      name,
      positions?.join(', ') ?? `${min} to ${max} ${unit}`,
      `${positions?.[initial - min] ?? initial} at power-on`,
    ]),
    LEDs: [[wiring.leds.filter((name) => name !== null).join(' ')]],
    'Options, default first': wiring.options.map(({ name, values, meaning }) => [
      `${name}=${values.join('|')}`,
      meaning,
    ]),
    Steps: roms.steps.map(({ address, figure, step, kind }) => [hex(address, 4), `Fig. ${figure}`, step, kind]),
    Symbols: symbols.map(([name, value]) => [hex(value, 4), name]),
  };
  return Object.entries(tables)
    .map(([title, rows]) => `${[title, ...indent(columns(rows))].join('\n')}\n`)
    .join('\n');
}
