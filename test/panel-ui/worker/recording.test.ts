import { parseMidi } from 'midi-file';
import { describe, expect, test } from 'vitest';
import { captureState } from '../../../emulator/board/machine-state.ts';
import { stateHash } from '../../../emulator/debug/history/state-hash.ts';
import { parseScenario } from '../../../emulator/formats/scenario/reader.ts';
import { MAKING } from '../../emulator/runtime/support.ts';
import { newMachine } from '../../support/player.ts';
import { INSTRUMENTS } from '../instruments/all.ts';
import { openWorker } from './request-rig.ts';

describe.each(INSTRUMENTS)('a recording of $wiring.name', ({ wiring }) => {
  test('replays to the same machine, with its memory, knobs, options, MIDI, a poke and a change of mind', async () => {
    const { controller, request, wait, tap } = await openWorker(wiring.name);
    const [file, text] = MAKING[wiring.name];
    if (file.endsWith('.play')) controller.debug.input(parseScenario(text, file, wiring, {}).actions);
    else controller.play(file, Buffer.from(text));
    wait(1.3);
    controller.perform({ kind: 'knob', control: wiring.knobs[0].name, value: wiring.knobs[0].max });
    controller.host.restart({
      settings: Object.fromEntries(wiring.options.map(({ name, values }) => [name, values.at(-1)])),
    });

    await request('record');
    wait(0.1234);
    tap(...wiring.switches.slice(0, 4));
    await controller.command({ type: 'seek', t: controller.debug.t - 100_001 });
    await controller.command({ type: 'edit', actions: [{ kind: 'poke', symbol: '', address: 0xd000, bytes: [7, 0] }] });
    await controller.command({ type: 'run' });
    controller.perform({ kind: 'key', key: 72, down: true });
    controller.receiveMidi('device', [0x90, 64, 100]);
    wait(0.2);
    await request('stop-recording');

    const played = controller.debug.machine;
    const { actions, settings, end } = parseScenario(
      await request('take-as-scenario'),
      'take',
      wiring,
      played.roms.symbols,
    );
    const replayed = newMachine(wiring.name, settings);
    replayed.schedule(actions);
    replayed.runUntil(end);
    const hashOf = (machine) => stateHash({ ...captureState(machine), actionsDone: 0 });
    expect(hashOf(replayed)).toBe(hashOf(played));
  });
});

test('as a MIDI file, it has the General MIDI drums and program of what was played, at its time', async () => {
  const { controller, request, wait, tap } = await openWorker('rhythm');
  await request('record');
  await request('stop-recording');
  await expect(request('take-as-midi')).rejects.toThrow('no notes');
  await request('record');
  wait(0.5);
  tap('PDS1');
  wait(0.47);
  controller.perform({ kind: 'key', key: 69, down: true });
  wait(0.5);
  await request('stop-recording');

  const { header, tracks } = parseMidi(new Uint8Array(await (await request('take-as-midi')).arrayBuffer()));
  const events = tracks.flatMap((track) => {
    let ticks = 0;
    return track.map((event) => {
      ticks += event.deltaTime;
      return { ...event, beat: Math.round((10 * ticks) / header.ticksPerBeat) / 10 };
    });
  });
  const ofType = (wanted: string) => events.filter(({ type }) => type === wanted).sort((a, b) => a.beat - b.beat);
  expect(ofType('noteOn')).toMatchObject([
    { channel: 9, noteNumber: 36, beat: 1 },
    { channel: 0, noteNumber: 69, beat: 2 },
  ]);
  expect(ofType('noteOff')).toHaveLength(2);
  // Electric Piano 2, counted from 0.
  expect(ofType('programChange')).toMatchObject([{ programNumber: 5 }]);
});

test('a grid whose name is a formula comes back out of the page as text', async () => {
  const { controller, request, wait } = await openWorker('rhythm');
  controller.play('a.csv', Buffer.from('Rhythm,Sound,1,2,3,4\n=1+1,snare,x,,,\n'));
  wait(0.2);

  expect(await request('write-data', '.csv')).toContain("'=1+1");
});
