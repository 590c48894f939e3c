import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { readBlocks } from '../../emulator/board/battery.ts';
import { fromSeconds, READY_TIME } from '../../emulator/chips/clock.ts';
import { toBase64Url } from '../../emulator/formats/storage/base64url.ts';
import { writeContainer } from '../../emulator/formats/storage/container.ts';
import { LINK } from '../../emulator/formats/storage/kinds.ts';
import { readLink, splitLink } from '../../emulator/formats/storage/link.ts';
import { boot } from '../../emulator/runtime/boot.ts';
import { loadSetup } from '../../emulator/runtime/setup.ts';
import { findInstrument, INSTRUMENTS } from '../../firmware/instruments.ts';
import { temporaryStorage } from '../../panel-ui/storage/temporary-storage.ts';
import { Versions } from '../../panel-ui/storage/versions.ts';
import { loadStateFile, movedFirmware, Tape } from '../emulator/runtime/support.ts';
import { BUILT, ROMS } from '../support/player.ts';

// Every later release must open these files. Add to them; never write one again.
const fixture = (name: string) => readFileSync(new URL(`fixtures/${name}`, import.meta.url));

/** The start of a block, as the files of `MAKING` must leave it by each instrument's page in the docs. */
const MADE = {
  rhythm: ['RPMEM_M', [1, 0, 1]],
  sequencer: ['SEQ1', [0x80, 0x13, 0x84, 0x08]],
  'tone-module': ['TCN', [42]],
  organ: ['PIM', [0xc1, 0x23, 0x26, 0x2a, 0x81]],
  arpeggio: ['USER_PATTERN', [2, 2, 0]],
};

describe.each(INSTRUMENTS)('a version 1 memory of $wiring.name', ({ wiring, battery }) => {
  const opened = async (roms) => {
    const memory = { name: 'fixture', bytes: fixture(`${wiring.name}-1.memory`) };
    const machine = boot(await loadSetup({ ...BUILT[wiring.name], roms }, { memory }));
    machine.runUntil(READY_TIME);
    return machine;
  };

  test('opens, and also in a firmware that has moved it', async () => {
    const [symbol, bytes] = MADE[wiring.name];
    const [built, moved] = await Promise.all([ROMS[wiring.name], await movedFirmware(wiring.name)].map(opened));

    expect([...built.peek(symbol, bytes.length)]).toEqual(bytes);
    expect(moved.addressOf(symbol)).not.toBe(built.addressOf(symbol));
    expect(readBlocks(moved, battery.layout)).toEqual(readBlocks(built, battery.layout));
  });
});

// Each has a ROM that no release has built, and the digests of the run that never stopped.
test.each(['rhythm', 'organ'])(
  'a version 1 state of %s goes on as the run did that it was saved from',
  async (name) => {
    const machine = await loadStateFile(name, fixture(`${name}-1.state`));

    expect(machine.roms.symbols).not.toEqual(ROMS[name].symbols);
    expect(new Tape().run(machine, fromSeconds(3)).digests).toEqual(JSON.parse(`${fixture(`${name}-1.state.json`)}`));
  },
);

describe('a link', () => {
  const { wiring, battery } = findInstrument('rhythm');
  const read = (packed: string) => readLink(packed, 'link', wiring, battery.layout);
  const address = `${fixture('rhythm-1.link')}`;

  test.each([
    ['as it was made', address],
    ['broken into lines', address.replace(/.{60}/g, '$&\r\n')],
    ['escaped by a mail', address.replace('#', '%23').replace('&', '&amp;')],
  ])('of version 1 opens, %s', (_, text) => {
    const { blocks, ...rest } = read(splitLink(text).packed);

    expect([...blocks.PTNNUM_M]).toEqual([2]);
    expect(rest).toEqual({
      settings: { reading: 'printed' },
      knobs: { TMN: 96 },
      edits: { 'rhythm/battery.asm': 'check_battery: ret ; <b>\n' },
      breakpoints: [{ on: 'code', place: 'step_172', condition: 'ACH == 5', isEnabled: true }],
    });
  });

  test('that unpacks to more than its limit is refused', () => {
    const contents = { instrument: 'rhythm', edits: { a: ' '.repeat(LINK.maxUnpackedBytes) } };
    const bytes = writeContainer({ ...LINK, maxUnpackedBytes: Number.POSITIVE_INFINITY }, contents, 'test');

    expect(() => read(toBase64Url(bytes))).toThrow('unpacked, it is larger than the limit of 1 MiB');
  });
});

describe("the browser's storage", () => {
  const slot = (id: string, savedAt: number) => ({ id, savedAt, memory: id });

  test('of version 1 opens, and what is damaged or newer is left alone', () => {
    const storage = temporaryStorage();
    storage.setItem('tokkyo.memory/rhythm/a', '{"version":1,"savedAt":5,"memory":"AAAA","parent":null}');
    storage.setItem('tokkyo.memory/rhythm/b', '{"version":2,"savedAt":6,"memory":"BBBB"}');
    storage.setItem('tokkyo.memory/rhythm/c', '{"vers');
    const slots = new Versions('rhythm', () => storage);
    slots.put(slot('d', 1));

    expect(slots.all.map(({ memory }) => memory)).toEqual(['AAAA', 'd']);
    expect(storage.length).toBe(4);
  });
});
