import type { Command } from 'commander';
import { hex } from '../../emulator/base/hex.ts';
import { fittedPorts, fittedSockets, MEMORY_MAP } from '../../emulator/board/address-map.ts';
import { memoryTable, portTable } from '../../emulator/board/map-tables.ts';
import { type ListedInstrument, loadInstrument } from '../../library/built-instrument.ts';
import { columns, indent } from '../debug/layout.ts';
import { instrumentArgument } from '../machine-options.ts';
import { print } from '../output-stream.ts';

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

export function mapAsData({ wiring, roms, patent }: ListedInstrument): object {
  return {
    instrument: wiring.name,
    patent,
    memory: Object.entries(MEMORY_MAP).map(([name, region]) => ({ name, ...region })),
    ports: fittedPorts(wiring),
    controls: [...wiring.switches, ...wiring.knobs.map(({ name }) => name)],
    knobs: wiring.knobs,
    leds: wiring.leds.filter((name) => name !== null),
    options: wiring.options,
    steps: roms.steps,
    symbols: roms.symbols,
  };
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
