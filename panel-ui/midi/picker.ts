/** The MIDI button, and what it opens. */

import type { MachineClient } from '../client/machine-client.ts';
import { byId, leaveUnfocused, setText } from '../page/dom.ts';
import { isGranted, requestAccess } from './access.ts';
import { type Choice, deviceOf, loadChoice, saveChoice } from './choice.ts';
import { DeviceList } from './device-list.ts';
import { MidiRouter } from './router.ts';

const BLINK_MS = 120;
const GAP = 6;

function namesOf(ports: readonly MIDIPort[]): string {
  return ports.map((port) => deviceOf(port).name).join(', ');
}

function describe({ inputs, outputs, heard, output, refused }: MidiRouter): string {
  if (inputs.length + outputs.length === 0) return 'No MIDI device is plugged in. One will show here when it is.';
  const working = heard.filter((port) => !refused.has(port));
  const sentences = [working.length > 0 ? `Listening to ${namesOf(working)}.` : 'Listening to nothing.'];
  if (output && !refused.has(output)) sentences.push(`Sending to ${namesOf([output])}.`);
  if (refused.size > 0) sentences.push(`${namesOf([...refused])} would not open: another program may have it.`);
  return sentences.join(' ');
}

/** Returns the function that blinks the lamps of one direction. */
function mountLamps(): (direction: string) => void {
  const timers = new Map<string, ReturnType<typeof setTimeout>>();
  return (direction) => {
    const light = (on: boolean): boolean => byId('midi').toggleAttribute(`data-${direction}`, on);
    light(true);
    clearTimeout(timers.get(direction));
    timers.set(direction, setTimeout(light, BLINK_MS, false));
  };
}

function mountDevices(access: MIDIAccess, machine: MachineClient): void {
  const trust = byId<HTMLInputElement>('midi-trust');
  const change = (part: Partial<Choice>): void => {
    router.choose({ ...router.choice, ...part });
    saveChoice(router.choice);
  };
  const inputs = new DeviceList<'every' | 'none'>(byId('midi-input'), { every: 'Every input', none: 'None' }, (input) =>
    change({ input }),
  );
  const outputs = new DeviceList<'none'>(byId('midi-output'), { none: 'None' }, (output) =>
    change({ output, trustsOutput: false }),
  );
  trust.addEventListener('change', () => change({ trustsOutput: trust.checked }));

  const show = (): void => {
    inputs.show(router.inputs, router.choice.input);
    outputs.show(router.outputs, router.choice.output);
    trust.checked = router.choice.trustsOutput;
    byId('midi-loop').hidden = router.suspect === undefined;
    setText(byId('midi-loop-name'), namesOf(router.suspect ? [router.suspect] : []));
    setText(byId('midi-status'), describe(router));
    byId('midi').toggleAttribute('data-connected', router.heard.length > 0 || router.output !== undefined);
  };
  const router = new MidiRouter(access, loadChoice(), {
    machine: machine.api,
    onChange: show,
    onActivity: mountLamps(),
  });
  machine.on('midi-out', ({ messages }) => router.play(messages));
  machine.on('midi-silence', () => router.silence());
  addEventListener('pagehide', () => router.leave());
  addEventListener('pageshow', () => router.connect());
  router.connect();
  byId('midi-devices').hidden = false;
}

export function mountMidi(machine: MachineClient): void {
  let hasAsked = false;
  const start = async (): Promise<void> => {
    if (hasAsked) return;
    hasAsked = true;
    setText(byId('midi-status'), 'Asking the browser for permission to use MIDI…');
    const access = await requestAccess();
    if (typeof access !== 'string') return mountDevices(access, machine);
    setText(byId('midi-status'), access);
    hasAsked = false;
  };
  const [opener, picker] = [byId('midi-opener'), byId('midi-picker')];
  leaveUnfocused(opener);
  // The header has more rows in a narrower window.
  picker.addEventListener('beforetoggle', () => {
    picker.style.setProperty('--top', `${opener.getBoundingClientRect().bottom + GAP}px`);
  });
  picker.addEventListener('toggle', ({ newState }) => newState === 'open' && start());
  isGranted().then((granted) => (granted ? start() : undefined));
}
