/** Rotary DIP switches that choose among the variants a patent lists, one for each of the instrument's options. */
import type { Chip, Port } from './chip.ts';

const SWITCH_COUNT = 8;

export const OPTION_SWITCH_PORTS: readonly Port[] = [
  {
    name: 'OPTION_SWITCH',
    access: 'read',
    bits: '----PPPP',
    meaning: 'Position of an option switch; 0 is the default',
    count: SWITCH_COUNT,
  },
];

/** A group of option switches. The first value is the default. */
export interface Option {
  readonly name: string;
  readonly values: readonly string[];
  readonly meaning: string;
}

/** A value for each option, by name. One that is left out has its default. */
export type Settings = Readonly<Record<string, string>>;

/** Every option with its value. */
export function withDefaults(options: readonly Option[], settings: Settings): Settings {
  return Object.fromEntries(options.map(({ name, values }) => [name, settings[name] ?? values[0]]));
}

export class OptionSwitches implements Chip {
  readonly state = { positions: new Uint8Array(SWITCH_COUNT) };

  constructor(options: readonly Option[], settings: Settings) {
    for (const [name, value] of Object.entries(settings)) {
      const index = options.findIndex((option) => option.name === name);
      const position = index < 0 ? -1 : options[index].values.indexOf(value);
      if (position < 0) throw new RangeError(`there is no option ${name}=${value}`);
      this.state.positions[index] = position;
    }
  }

  read(register: number): number {
    return this.state.positions[register];
  }
}
