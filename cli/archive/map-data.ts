import { fittedPorts, MEMORY_MAP } from '../../emulator/board/address-map.ts';
import type { ListedInstrument } from '../../library/built-instrument.ts';

/** What `map --json` prints, and the archive holds. */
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
