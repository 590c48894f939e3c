// Instructions and times are from the HD44780U datasheet, Table 6, at 270 kHz. It times no clear, so that takes as long as a home.
import { describe, expect, test } from 'vitest';
import { LcdController } from '../../../emulator/chips/lcd-controller.ts';

const [CONTROL, DATA] = [0, 1];
const US = 6;

/** A display that is on, with its cursor, and a sender that waits long enough. Numbers are instructions. */
function display() {
  const events = [];
  const lcd = new LcdController((event) => events.push(event));
  let t = 0;
  const transfer = (register: number, value: number) => {
    t += 2000 * US;
    lcd.write(register, value, t);
  };
  const send = (...items: (number | string)[]) => {
    for (const item of items) {
      if (typeof item === 'number') transfer(CONTROL, item);
      else for (const character of item) transfer(DATA, character.charCodeAt(0));
    }
    return t;
  };
  send(0x38, 0x0e);
  return { lcd, events, send, text: () => lcd.lines().map((line) => line.trimEnd()) };
}

describe('the LCD controller', () => {
  test.each([
    ['a character', 'A', 37],
    ['an address', 0x85, 37],
    ['a clear', 0x01, 1520],
    ['a return home', 0x02, 1520],
  ])('is busy after %s, and loses what is written meanwhile', (_, item, microseconds) => {
    const { lcd, send, text } = display();
    const ready = send(item) + microseconds * US;
    expect([lcd.read(CONTROL, ready - 1) >> 7, lcd.read(CONTROL, ready) >> 7]).toEqual([1, 0]);

    lcd.write(DATA, 0x78, ready - 1);
    lcd.write(DATA, 0x79, ready);
    expect(text()[0]).toMatch(/^[^x]*y$/);
  });

  test('goes on from address 27h to 40h, and from 67h to 00h', () => {
    const { lcd, send, text } = display();
    expect(lcd.read(CONTROL, send(0x80 | 0x27, 'ab') + 37 * US)).toBe(0x41);
    send(0x80 | 0x67, 'cd');

    expect(text()).toEqual([`d${' '.repeat(38)}a`, `b${' '.repeat(38)}c`]);
  });

  test('has arrows at 7Eh and 7Fh, and reports its text only when that changes', () => {
    const { events, send } = display();
    send('\x7f\x7e', 0x80, '\x7f', 0x0f);

    expect(events.map(({ lines }) => lines[0].trimEnd())).toEqual(['←', '←→']);
  });

  test('counts down, shifts both lines, and comes home with its text kept', () => {
    const { lcd, send, text } = display();
    send(0x83, 0x04, 'abc', 0xc1, 'd', 0x18);
    expect(text()).toEqual(['cba', 'd']);

    send(0x02, 0x14);
    expect([text(), lcd.picture().cursor]).toEqual([[' cba', ' d'], { cell: 1, underline: true, blinks: false }]);
  });

  test('shows nothing while it is off, and forgets its text only at a clear', () => {
    const { lcd, send, text } = display();
    send('ab', 0x08);
    expect([text(), lcd.picture().cursor]).toEqual([['', ''], null]);
    send(0x0c);
    expect(text()[0]).toBe('ab');
    send(0x01, 'c');
    expect(text()[0]).toBe('c');
  });

  test('keeps user glyphs apart from the text, and reads either back', () => {
    const { lcd, send } = display();
    const t = send(0x40 | 8, '\x1f\x11', 0x80, '\x01', 0x40 | 9);

    expect(lcd.picture().glyphs.slice(8, 11)).toEqual([0x1f, 0x11, 0]);
    expect([lcd.picture().codes[0], lcd.read(DATA, t + 37 * US)]).toEqual([1, 0x11]);
  });
});
