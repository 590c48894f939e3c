/**
 * Writes a value change dump (IEEE 1364, clause 18) with a timescale of 1 ns. Text variables are GTKWave's extension.
 *
 * A dump of a clock has millions of lines for each second, so this writes bytes straight into a buffer.
 */

export interface VcdVariable {
  readonly name: string;
  readonly bits: number | 'text';
}

/** `null` is high impedance, or no text. */
type VcdValue = number | string | null;

const BUFFER_BYTES = 1 << 20;
/** No number's line is longer. */
const LONGEST_LINE = 80;
/** Identifier codes are made of the printable characters. */
const FIRST_CODE = 33;
const CODES = 94;
const [HASH, ZERO, NEWLINE, SPACE, B, Z] = [...'#0\n bz'].map((letter) => letter.charCodeAt(0));

export class VcdWriter {
  private readonly buffer = new Uint8Array(BUFFER_BYTES);
  private length = 0;
  private readonly codes: readonly string[];
  private readonly values: (VcdValue | undefined)[];
  private stamp = new Uint8Array([ZERO]);
  private time = 0;
  private isStamped = false;

  /** @param send Takes the file piece by piece. The bytes are valid only during the call. */
  constructor(
    scope: string,
    private readonly variables: readonly VcdVariable[],
    private readonly send: (bytes: Uint8Array) => void,
  ) {
    this.codes = variables.map((_, index) => codeOf(index));
    this.values = variables.map(() => undefined);
    const declarations = variables.map(({ name, bits }, index) => {
      const range = bits === 'text' || bits === 1 ? '' : ` [${bits - 1}:0]`;
      return `$var ${bits === 'text' ? 'string 1' : `wire ${bits}`} ${this.codes[index]} ${word(name)}${range} $end`;
    });
    const header = ['$version Tokkyo $end', '$timescale 1 ns $end', `$scope module ${word(scope)} $end`];
    this.putText([...header, ...declarations, '$upscope $end', '$enddefinitions $end', ''].join('\n'));
  }

  /** Moves on to a later time, in whole nanoseconds. */
  at(time: number): void {
    // Adding to the last stamp's digits is much quicker than spelling a large number afresh.
    let carry = time - this.time;
    for (let place = this.stamp.length - 1; carry > 0 && place >= 0; place--) {
      const sum = this.stamp[place] - ZERO + carry;
      carry = Math.floor(sum / 10);
      this.stamp[place] = ZERO + sum - 10 * carry;
    }
    if (carry > 0) this.stamp = new TextEncoder().encode(String(time));
    this.time = time;
    this.isStamped = false;
  }

  /** Writes the value of variable `index`, if it has changed. */
  set(index: number, value: VcdValue): void {
    if (this.values[index] === value) return;
    this.values[index] = value;
    if (this.length > BUFFER_BYTES - 2 * LONGEST_LINE) this.flush();
    if (!this.isStamped) this.putStamp();
    const { bits } = this.variables[index];
    if (bits === 'text') {
      this.putText(`s${word(String(value ?? '-'))} ${this.codes[index]}\n`);
      return;
    }
    if (bits > 1) this.put(B);
    if (value === null) this.put(Z);
    else if (bits === 1) this.put(value === 0 ? ZERO : ZERO + 1);
    else this.putBinary(value as number);
    if (bits > 1) this.put(SPACE);
    const code = this.codes[index];
    for (let i = 0; i < code.length; i++) this.put(code.charCodeAt(i));
    this.put(NEWLINE);
  }

  /** Without a last time, a viewer would end the dump at its last change. */
  endAt(time: number): void {
    this.flush();
    this.at(time);
    this.putStamp();
    this.flush();
  }

  flush(): void {
    this.send(this.buffer.subarray(0, this.length));
    this.length = 0;
  }

  private putStamp(): void {
    this.isStamped = true;
    this.put(HASH);
    for (let i = 0; i < this.stamp.length; i++) this.put(this.stamp[i]);
    this.put(NEWLINE);
  }

  /** Readers fill in the leading zeros. */
  private putBinary(value: number): void {
    for (let bit = Math.max(0, 31 - Math.clz32(value)); bit >= 0; bit--) this.put(ZERO + ((value >>> bit) & 1));
  }

  private putText(text: string): void {
    for (let i = 0; i < text.length; i++) {
      if (this.length === BUFFER_BYTES) this.flush();
      this.put(text.charCodeAt(i));
    }
  }

  private put(byte: number): void {
    this.buffer[this.length++] = byte;
  }
}

function codeOf(index: number): string {
  const last = String.fromCharCode(FIRST_CODE + (index % CODES));
  return index < CODES ? last : codeOf(Math.floor(index / CODES)) + last;
}

/** A name or a text is one word of printable ASCII. */
function word(text: string): string {
  return text.replace(/[^!-~]+/g, '_');
}
