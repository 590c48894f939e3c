/** A small file of each text format that people type, and how to read it to a plain result. */
import { decodeText } from '../../../emulator/formats/text.ts';
import { readInstrumentFile } from '../../../emulator/runtime/files.ts';
import { assemble } from '../../../emulator/z80/assembler/assemble.ts';
import { findInstrument } from '../../../firmware/instruments.ts';
import { ROMS } from '../../support/player.ts';

const actionsOf = (instrument: string, file: string) => (bytes: Uint8Array) =>
  readInstrumentFile(bytes, file, findInstrument(instrument), ROMS[instrument].symbols).performance.actions;

export const TYPED_FORMATS = [
  {
    format: 'scenario',
    text: '# 太鼓の表\n100ms tap rss3 sps\n+200 ms set tmn 132\n1,5s down c3 f#3\n2s midi 99 26 7f\n2s poke tctr+2 05\n3s end\n',
    read: actionsOf('rhythm', 'a.play'),
  },
  {
    format: 'assembly',
    text: '; 太鼓の表\ntwice macro n\n rept 2\n db n\n endm\n endm\nsize equ 2*(3+4)\n org 100h\nloop: ld a,(ix+size)\n if size > 1\n twice 0ah\n endif\n jr nz,loop\n',
    read: (bytes: Uint8Array) =>
      assemble('a.asm', (path) => (path === 'a.asm' ? decodeText(bytes, path) : undefined)).bytes,
  },
  {
    format: 'score',
    text: 'title: 太鼓の表\nmetre: 3/4\nsegno |: c | dm7 [1 f / g7 :| [2 [e2 g2 c3] fine n.c. d.s. al fine\n',
    read: actionsOf('organ', 'a.score'),
  },
  {
    format: 'arpeggio pattern',
    text: '# 太鼓の表\ntiming, gate, key, oct, vel\n0, 100, 2, 1, 99\n120, 100, 1, -1, 77\n',
    read: actionsOf('arpeggio', 'a.csv'),
  },
  {
    format: 'rhythm grid',
    text: 'rhythm, sound, roll, 1, 2, 3, 4\n太鼓の表, bass drum, no, x, , x,\n太鼓の表, snare, yes, , x, ,\n',
    read: actionsOf('rhythm', 'a.csv'),
  },
];
