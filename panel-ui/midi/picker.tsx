/** The MIDI button, and what it opens. */
import type { JSX } from 'preact';
import { useEffect, useRef, useState } from 'preact/hooks';
import type { MachineClient } from '../client/machine-client.ts';
import { Button } from '../ui/controls.tsx';
import { useMachineEvent, useRerender, useWindowEvent } from '../ui/store.ts';
import { type Device, type DeviceChoice, deviceOf, findPort, loadChoice, saveChoice } from './choice.ts';
import { MidiRouter } from './router.ts';

const BLINK_MS = 120;
const GAP = 6;
const STILL_WORKS = 'The panel and MIDI files work without it.';
const REFUSALS = ['NotAllowedError', 'SecurityError'];

/** Asks the user nothing. */
async function isGranted(): Promise<boolean> {
  try {
    return (await navigator.permissions.query({ name: 'midi' })).state === 'granted';
  } catch {
    return false;
  }
}

/** Without access, gives a sentence that tells the user why. */
async function requestAccess(): Promise<MIDIAccess | string> {
  if (typeof navigator.requestMIDIAccess !== 'function') {
    return isSecureContext
      ? 'This browser has no Web MIDI.'
      : 'Browsers offer Web MIDI only over HTTPS or on the local computer.';
  }
  try {
    return await navigator.requestMIDIAccess({ sysex: false });
  } catch (error) {
    const { name, message } = error as DOMException;
    // Firefox gives the same error for both, so that a site cannot tell whether there are devices.
    if (REFUSALS.includes(name) && navigator.userAgent.includes('Firefox/')) {
      return 'Firefox offers MIDI only if a device is plugged in and you allow it. Plug one in, restart Firefox if need be, and open this again.';
    }
    return REFUSALS.includes(name)
      ? 'Permission to use MIDI was refused. Allow it in the settings for this site, and open this again.'
      : `The browser could not start MIDI (${message.replace(/\.$/, '')}).`;
  }
}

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

export function MidiPicker({ machine }: { readonly machine: MachineClient }): JSX.Element {
  const [router, setRouter] = useState<MidiRouter>();
  const [status, setStatus] = useState('');
  const rerender = useRerender();
  const root = useRef<HTMLDivElement>(null);
  const hasAsked = useRef(false);
  const blinkTimers = useRef<Record<string, ReturnType<typeof setTimeout>>>({}).current;

  // Not by rendering, which would disturb a list that is open.
  const blink = (direction: string): void => {
    const light = (on: boolean): void => void root.current?.toggleAttribute(`data-${direction}`, on);
    light(true);
    clearTimeout(blinkTimers[direction]);
    blinkTimers[direction] = setTimeout(light, BLINK_MS, false);
  };
  const start = async (): Promise<void> => {
    if (hasAsked.current) return;
    hasAsked.current = true;
    setStatus('Asking the browser for permission to use MIDI…');
    const access = await requestAccess();
    hasAsked.current = typeof access !== 'string';
    if (typeof access === 'string') return setStatus(`${access} ${STILL_WORKS}`);
    const started = new MidiRouter(access, loadChoice(), {
      machine: machine.api,
      onChange: rerender,
      onActivity: blink,
    });
    started.connect();
    setRouter(started);
  };
  useEffect(() => void isGranted().then((granted) => (granted ? start() : undefined)), []);
  useMachineEvent(machine, 'midi-out', ({ messages }) => router?.play(messages));
  useMachineEvent(machine, 'midi-silence', () => router?.silence());
  useWindowEvent('pagehide', () => router?.leave());
  useWindowEvent('pageshow', () => router?.connect());

  const isConnected = router !== undefined && (router.heard.length > 0 || router.output !== undefined);
  return (
    <div id="midi" data-connected={isConnected ? '' : undefined} ref={root}>
      <Button id="midi-opener" popovertarget="midi-picker" title="MIDI keyboards and other devices">
        MIDI
        <span class="midi-lamp" />
      </Button>
      <section
        id="midi-picker"
        aria-label="MIDI devices"
        popover="auto"
        // The header has more rows in a narrower window.
        onBeforeToggle={({ currentTarget: { style } }): void =>
          style.setProperty('--top', `${(root.current?.getBoundingClientRect().bottom ?? 0) + GAP}px`)
        }
        onToggle={({ newState }): void => void (newState === 'open' && start())}
      >
        {router && <Devices router={router} />}
        <p id="midi-status" role="status">
          {router ? describe(router) : status}
        </p>
      </section>
    </div>
  );
}

function Devices({ router }: { readonly router: MidiRouter }): JSX.Element {
  const { choice, inputs, outputs, suspect } = router;
  const change = (part: Partial<DeviceChoice>): void => {
    router.choose({ ...choice, ...part });
    saveChoice(router.choice);
  };
  return (
    <div id="midi-devices">
      <DeviceList<'every' | 'none'>
        id="midi-input"
        label="MIDI IN"
        words={{ every: 'Every input', none: 'None' }}
        ports={inputs}
        chosen={choice.input}
        onPick={(input): void => change({ input })}
      />
      <DeviceList<'none'>
        id="midi-output"
        label="MIDI OUT"
        words={{ none: 'None' }}
        ports={outputs}
        chosen={choice.output}
        onPick={(output): void => change({ output, trustsOutput: false })}
      />
      <div id="midi-loop" hidden={suspect === undefined}>
        <p>
          <span id="midi-loop-name">{suspect && deviceOf(suspect).name}</span> is both the input and the output. If it
          echoes what it receives, notes would loop for ever, so its input is ignored unless you tick this:
        </p>
        <label>
          <input
            id="midi-trust"
            type="checkbox"
            checked={choice.trustsOutput}
            onChange={({ currentTarget }): void => change({ trustsOutput: currentTarget.checked })}
          />{' '}
          It sends nothing back: listen to it
        </label>
      </div>
    </div>
  );
}

interface DeviceListProps<Word extends string> {
  readonly id: string;
  readonly label: string;
  /** The entries that are not devices, with their labels. */
  readonly words: Readonly<Record<Word, string>>;
  readonly ports: readonly MIDIPort[];
  readonly chosen: Word | Device;
  readonly onPick: (entry: Word | Device) => void;
}

/** It lists the devices that are plugged in, and the chosen one even if it is not. */
function DeviceList<Word extends string>(props: DeviceListProps<Word>): JSX.Element {
  const { id, label, words, ports, chosen, onPick } = props;
  const fixed = Object.keys(words) as Word[];
  const port = typeof chosen === 'string' ? undefined : findPort(ports, chosen);
  const entries = [...fixed, ...ports.map(deviceOf), ...(typeof chosen === 'string' || port ? [] : [chosen])];
  return (
    <>
      <label for={id}>{label}</label>
      <select
        id={id}
        value={port ? fixed.length + ports.indexOf(port) : entries.indexOf(chosen)}
        onChange={({ currentTarget }): void => onPick(entries[currentTarget.selectedIndex])}
      >
        {entries.map((entry, index) => (
          <option key={index} value={index}>
            {typeof entry === 'string' ? words[entry] : `${entry.name}${entry === chosen ? ' (unplugged)' : ''}`}
          </option>
        ))}
      </select>
      <span class="midi-lamp" />
    </>
  );
}
