/**
 * Rows of eight contacts, used for the panel's switches (14) and the keyboard (12) of JPH0646355B2 Fig. 1.
 *
 * A write samples every contact into latches at once, and the firmware reads the rows from there. So a chord, or a pad
 * pressed together with a switch, is never seen in two halves. Contacts do not bounce.
 */
import { range } from '../base/numbers.ts';
import type { Chip, Port } from './chip.ts';

export const PANEL_ROWS = 8;
/** One contact for each MIDI key, whatever part of them a panel shows. */
export const KEYBOARD_ROWS = 16;

export function switchMatrixPorts(prefix: string, rows: number): readonly Port[] {
  return [
    { name: `${prefix}_SAMPLE`, access: 'write', bits: '--------', meaning: 'Samples every contact into the rows' },
    {
      name: `${prefix}_ROW`,
      access: 'read',
      bits: 'CCCCCCCC',
      meaning: 'Contact 8 × row + bit was closed when sampled',
      count: rows,
    },
  ];
}

const FIRST_ROW_REGISTER = 1;

/** Lowest first. */
export function closedContacts(rows: Uint8Array): number[] {
  return range(0, rows.length * 8).filter((contact) => (rows[contact >> 3] >> (contact & 7)) & 1);
}

export class SwitchMatrix implements Chip {
  readonly state: { contacts: Uint8Array; sampled: Uint8Array };

  constructor(rows: number) {
    this.state = { contacts: new Uint8Array(rows), sampled: new Uint8Array(rows) };
  }

  setContact(contact: number, closed: boolean): void {
    const bit = 1 << (contact & 7);
    if (closed) this.state.contacts[contact >> 3] |= bit;
    else this.state.contacts[contact >> 3] &= ~bit;
  }

  /** The contacts that are closed now, lowest first. */
  closed(): number[] {
    return closedContacts(this.state.contacts);
  }

  read(register: number): number {
    return this.state.sampled[register - FIRST_ROW_REGISTER];
  }

  write(): void {
    const { contacts, sampled } = this.state;
    for (let row = 0; row < contacts.length; row++) sampled[row] = contacts[row];
  }
}
