import { DARK, type Face } from '../draw/scene.ts';
import { listenForReleases } from '../input/button-twin.ts';
import { listenToKeys } from '../input/computer-keys.ts';
import { partFinder } from '../input/part-finder.ts';
import { PointerInput, pressablesOf } from '../input/pointer-input.ts';
import type { PanelInstrument } from '../instruments/common/instrument.ts';
import type { Gesture, Snapshot } from '../worker/protocol.ts';
import type { MachineLink } from './machine-link.ts';
import { calmer } from './motion.ts';
import { PanelView } from './panel-view.ts';

/** Puts a playable panel in the container, and keeps it showing the machine. */
export function mountPanel(
  container: HTMLElement,
  { wiring, panel }: PanelInstrument,
  keyLabel: Face['keyLabel'],
  link: MachineLink,
): void {
  const send = (gesture: Gesture): void => link.send({ type: 'gesture', gesture });
  const knobs = Object.fromEntries(wiring.knobs.map(({ name, initial }) => [name, initial]));
  const hands = new PointerInput(send, knobs);
  /** The worker's answer to the last look cannot know of these turns, and must not undo them. */
  let turnedSinceLook: Record<string, number> = {};
  const turn = (control: string, value: number): void => {
    knobs[control] = value;
    turnedSinceLook[control] = value;
    send({ kind: 'knob', control, value });
  };
  const view = new PanelView(container, panel, { knobs: wiring.knobs, keyLabel }, { hands, knobs, turn });
  const pressables = pressablesOf(panel);
  const partsOf = partFinder(panel);
  listenToKeys(pressables, hands);
  listenForReleases(hands);

  let latest: Snapshot | undefined;
  let isLooking = false;
  link.on('knobs', ({ values }) => Object.assign(knobs, values, turnedSinceLook));
  link.on('powered-on', () => {
    // What was done while the first machine loaded is still on its way to it.
    if (!latest) return;
    turnedSinceLook = {};
    // A new machine has every switch open.
    hands.releaseAll();
  });
  link.on('snapshot', ({ snapshot }) => {
    latest = snapshot;
    isLooking = false;
  });

  const calm = calmer();
  const drawFrame = (): void => {
    requestAnimationFrame(drawFrame);
    if (!isLooking) {
      turnedSinceLook = {};
      link.send({ type: 'look' });
    }
    isLooking = true;
    const heldInMachine = partsOf(latest?.held ?? []);
    const scene = { ...calm(latest?.outputs ?? DARK), held: [...hands.held, ...heldInMachine], knobs };
    view.show(scene, latest?.playing ? undefined : latest?.hint?.control);
  };
  drawFrame();
}
