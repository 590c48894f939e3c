/** Latches that drive the panel's LEDs, and the segments of its numeric display. All are dark at power-on. */
import type { Chip, Port, TraceSink } from './chip.ts';

const LED_LATCHES = 8;
const DIGITS = 3;

export const LED_LATCH_PORTS: readonly Port[] = [
  { name: 'LED_LATCH', access: 'write', bits: 'LLLLLLLL', meaning: 'Lights LED 8 × latch + bit', count: LED_LATCHES },
  {
    name: 'DIGIT_LATCH',
    access: 'write',
    bits: '-gfedcba',
    meaning: 'Lights the segments of a digit, leftmost first',
    count: DIGITS,
  },
];

export class LedLatches implements Chip {
  readonly state = { leds: new Uint8Array(LED_LATCHES), digits: new Uint8Array(DIGITS) };

  /** @param names What is wired to each bit. */
  constructor(
    private readonly names: readonly (string | null)[],
    private readonly report: TraceSink,
  ) {}

  lit(): string[] {
    return this.names.filter((name, led): name is string => name !== null && this.isLit(led));
  }

  write(register: number, value: number, t: number): void {
    if (register >= LED_LATCHES) {
      this.state.digits[register - LED_LATCHES] = value;
      return;
    }
    const changed = this.state.leds[register] ^ value;
    this.state.leds[register] = value;
    for (let bit = 0; changed >> bit !== 0; bit++) {
      const led = register * 8 + bit;
      const name = this.names[led];
      if (name && (changed >> bit) & 1) this.report({ t, type: 'led', name, on: this.isLit(led) });
    }
  }

  private isLit(led: number): boolean {
    return ((this.state.leds[led >> 3] >> (led & 7)) & 1) === 1;
  }
}
