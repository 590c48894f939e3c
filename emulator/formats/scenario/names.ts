import { hex } from '../../base/hex.ts';
import { findName, suggestion } from '../../base/suggestion.ts';
import { quote } from '../../base/wording.ts';
import type { Location } from '../../board/performance.ts';
import type { Knob, Wiring } from '../../board/wiring.ts';
import { ADDRESS_SPACE } from '../../z80/bus.ts';
import type { ScenarioLine } from './line.ts';
import { markedHex, wholeNumber } from './values.ts';

/** Finds the controls and the places in memory that a scenario names. */
export class ScenarioNames {
  private readonly knobNames: readonly string[];
  private readonly symbolNames: readonly string[];
  /** A firmware has a thousand symbols, too many to search again on every line. */
  private readonly bases = new Map<string, Location>();

  constructor(
    readonly wiring: Wiring,
    private readonly symbols: Readonly<Record<string, number>>,
  ) {
    this.knobNames = wiring.knobs.map(({ name }) => name);
    this.symbolNames = Object.keys(symbols);
  }

  switch(word: string, line: ScenarioLine): string {
    return findName(word, this.wiring.switches) ?? this.refuseControl(word, this.wiring.switches, line);
  }

  knob(word: string, line: ScenarioLine): Knob {
    const name = findName(word, this.knobNames) ?? this.refuseControl(word, this.knobNames, line);
    return this.wiring.knobs[this.knobNames.indexOf(name)];
  }

  /** `TABLE`, `TABLE+2` or `8000h`. */
  location(word: string, line: ScenarioLine): Location {
    const [typedBase, ...typedOffsets] = word.split('+');
    const base = this.bases.get(typedBase) ?? this.findBase(typedBase, line);
    this.bases.set(typedBase, base);
    let { symbol, address } = base;
    for (const typed of typedOffsets) {
      const offset =
        wholeNumber(typed) ?? line.refuse(`${quote(typed)} is not an offset; write it as in ${symbol}+10 or +0Ah`);
      symbol += `+${offset}`;
      address += offset;
    }
    if (address >= ADDRESS_SPACE) line.refuse(`${quote(word)} is past the last address, FFFFh`);
    return { symbol, address };
  }

  private findBase(word: string, line: ScenarioLine): Location {
    const symbol = findName(word, this.symbolNames);
    if (symbol !== undefined) return { symbol, address: this.symbols[symbol] };
    // Five digits are too many for hexadecimal, so they are the decimal that `tokkyo map --json` prints.
    const address = /^([1-9]\d{4}|\d)$/.test(word) ? Number(word) : markedHex(word);
    if (address !== undefined) return { symbol: `${hex(address, 4)}h`, address };

    const hint = /^\d[\da-f]{1,3}$/i.test(word)
      ? `; for an address, write ${word}h`
      : suggestion(word, this.symbolNames);
    return line.refuse(`${this.wiring.name} has no symbol ${quote(word)}${hint}`);
  }

  private refuseControl(word: string, fitting: readonly string[], line: ScenarioLine): never {
    const { name, switches, options } = this.wiring;
    const knob = findName(word, this.knobNames);
    if (knob !== undefined) line.refuse(`${knob} is not a switch; write: set ${knob} VALUE`);
    const button = findName(word, switches);
    if (button !== undefined) line.refuse(`${button} is a switch; use tap, press or release`);
    const option = options.find((option) => option.name.toLowerCase() === word.toLowerCase());
    if (option !== undefined) line.refuse(`${option.name} is an option; write: 0ms option ${option.name}=VALUE`);
    const hint = suggestion(word, fitting) || `; "tokkyo map ${name}" lists the controls`;
    return line.refuse(`${name} has no control ${quote(word)}${hint}`);
  }
}
