import { hex } from '../../base/hex.ts';
import { findName } from '../../base/suggestion.ts';
import { MEMORY_MAP } from '../../board/address-map.ts';
import type { RomSet } from '../../board/wiring.ts';
import { STEP_LABEL_PREFIX } from '../../flowchart/catalogue.ts';
import {
  type PlacedRegister,
  placeRegisters,
  type RegisterDeclarations,
  registerByteName,
} from '../../flowchart/registers.ts';
import type { FirmwareSources } from './source-map.ts';

/** What the firmware's names mean: a variable has contents, a label or a constant only a value. */
export class Symbols {
  readonly names: readonly string[];
  /** Everything in RAM and the charts' tables in ROM, by address. */
  readonly variables: readonly PlacedRegister[];
  private readonly labels: readonly { readonly name: string; readonly address: number }[];
  private readonly codeEnd: number;

  constructor(
    private readonly roms: RomSet,
    sources: FirmwareSources,
    registers: RegisterDeclarations,
  ) {
    this.names = Object.keys(roms.symbols);
    this.labels = sources.labels
      .map((name) => ({ name, address: roms.symbols[name] }))
      .sort((a, b) => a.address - b.address || Number(isStepLabel(a.name)) - Number(isStepLabel(b.name)));
    this.codeEnd = roms.program.length;
    const declared = placeRegisters(registers, roms.symbols);
    this.variables = [...declared, ...this.undeclaredVariables(declared)].sort((a, b) => a.address - b.address);
  }

  /** The symbol's own spelling, for a name in any letter case. */
  spelling(typed: string): string | undefined {
    return findName(typed, this.names);
  }

  valueOf(name: string): number {
    return this.roms.symbols[name];
  }

  variable(name: string): PlacedRegister | undefined {
    return this.variables.find((variable) => variable.name === name);
  }

  /** The name of exactly this address, for a disassembly. */
  nameAt(address: number): string | undefined {
    const label = this.labels.findLast((each) => each.address === address);
    return (label ?? this.variables.find((variable) => variable.address === address))?.name;
  }

  /** The name of the routine that starts here, which is not that of its first box. */
  routineAt(address: number): string {
    return this.labels.find((label) => label.address === address)?.name ?? this.describe(address);
  }

  /** `step_220+3`, `TABLE(1)` or `DFFEh`. */
  describe(address: number): string {
    const inVariable = registerByteName(this.variables, address);
    if (inVariable !== '') return inVariable;
    const label = address < this.codeEnd ? this.labels.findLast((each) => each.address <= address) : undefined;
    if (label === undefined) return `${hex(address, 4)}h`;
    return address === label.address ? label.name : `${label.name}+${address - label.address}`;
  }

  /** Those that the charts do not have. Each runs up to the next, since the firmware lays them end to end. */
  private undeclaredVariables(declared: readonly PlacedRegister[]): PlacedRegister[] {
    const { symbols } = this.roms;
    const end = MEMORY_MAP.WORK_RAM.start + (symbols.VARIABLES_SIZE ?? 0);
    const inWorkRam = this.names
      .filter((name) => !(name in MEMORY_MAP) && symbols[name] >= MEMORY_MAP.WORK_RAM.start && symbols[name] < end)
      .filter((name) => !(name.replace(/_SIZE$/, '') in MEMORY_MAP))
      .sort((a, b) => symbols[a] - symbols[b]);
    return inWorkRam
      .map((name, index): PlacedRegister => {
        const length = (index + 1 < inWorkRam.length ? symbols[inWorkRam[index + 1]] : end) - symbols[name];
        return { name, address: symbols[name], length, from: 0, isArray: length > 1, about: '' };
      })
      .filter(({ name }) => !declared.some((register) => register.name === name));
  }
}

function isStepLabel(name: string): boolean {
  return name.startsWith(STEP_LABEL_PREFIX);
}
