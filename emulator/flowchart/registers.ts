/** A chart's own copy of the patent's registers. It has the firmware's layout, so the two compare byte for byte. */

interface ByteRegister {
  readonly about: string;
}

interface ArrayRegister extends ByteRegister {
  readonly length: number;
  /** The index of the first byte: 1 for channels and tracks, as the patents count them. */
  readonly from: 0 | 1;
  /** For a table of tables, the bytes in each row. */
  readonly rowLength?: number;
}

/** By the firmware's symbols. One that lies in ROM is a table that the charts read. */
export type RegisterDeclarations = Readonly<Record<string, ByteRegister | ArrayRegister>>;

export type RegistersOf<Declarations extends RegisterDeclarations> = {
  -readonly [Name in keyof Declarations]: Declarations[Name] extends ArrayRegister ? Uint8Array : number;
};

/** The name of a register of `R` that is a single byte. */
export type ByteName<R> = { [Name in keyof R]: R[Name] extends number ? Name : never }[keyof R];

export interface PlacedRegister extends ArrayRegister {
  readonly name: string;
  readonly address: number;
  readonly isArray: boolean;
}

export function placeRegisters(
  declarations: RegisterDeclarations,
  symbols: Readonly<Record<string, number>>,
): PlacedRegister[] {
  return Object.entries(declarations).map(([name, register]) => {
    const address = symbols[name];
    if (address === undefined) throw new RangeError(`the charts have a register ${name}, and the firmware has none`);
    return { length: 1, from: 0, ...register, name, address, isArray: 'length' in register };
  });
}

/** As the patent would write it, `TABLE(3)`; or as a scenario would, `BUFFER+12`. */
export function registerByteName(registers: readonly PlacedRegister[], address: number): string {
  const register = registers.find((each) => address >= each.address && address < each.address + each.length);
  if (register === undefined) return '';
  const offset = address - register.address;
  if (!register.isArray) return register.name;
  return register.from === 1 ? `${register.name}(${offset + 1})` : `${register.name}+${offset}`;
}

/** Adds to `target` a property for each register, which reads and writes `memory`. */
export function bindRegisters(target: object, registers: readonly PlacedRegister[], memory: Uint8Array): void {
  for (const { name, address, from, length, isArray } of registers) {
    const accessors: PropertyDescriptor = isArray
      ? { value: memory.subarray(address - from, address + length) }
      : {
          get: (): number => memory[address],
          set(value: number): void {
            memory[address] = value;
          },
        };
    Object.defineProperty(target, name, accessors);
  }
}

/** Sets every byte of these registers to 0. */
export function clear(r: object, registers: RegisterDeclarations): void {
  for (const [name, register] of Object.entries(registers)) {
    if ('length' in register) Reflect.get(r, name).fill(0, register.from);
    else Reflect.set(r, name, 0);
  }
}

export const WORD = { length: 2, from: 0 } as const;

export function table(rows: number, rowLength: number): Omit<ArrayRegister, 'about'> {
  return { length: rows * rowLength, from: 0, rowLength };
}

/** One row of a table, counted from 0. Writing to it writes to the table. */
export function rowOf(register: Uint8Array, row: number, rowLength: number): Uint8Array {
  return register.subarray(row * rowLength, (row + 1) * rowLength);
}

/** Two bytes, the low one first. */
export function word(bytes: ArrayLike<number>, at = 0): number {
  return bytes[at] | (bytes[at + 1] << 8);
}

/** It wraps at 65,536. */
export function setWord(register: Uint8Array, value: number): void {
  register[0] = value;
  register[1] = value >> 8;
}

/** The action of a box that only gives byte registers fixed values. */
export function set<R extends object>(values: NoInfer<{ [Name in keyof R]?: R[Name] & number }>): (r: R) => void {
  return (r) => {
    Object.assign(r, values);
  };
}
