import type { MachineClient } from '../client/machine-client.ts';
import { DARK, type Faceplate } from '../draw/scene.ts';
import { listenForReleases } from '../input/button-twin.ts';
import { listenToKeys } from '../input/computer-keys.ts';
import { partFinder } from '../input/part-finder.ts';
import { PointerInput, pressablesOf } from '../input/pointer-input.ts';
import type { PanelInstrument } from '../instruments/common/instrument.ts';
import type { Snapshot } from '../worker/protocol.ts';
import { calmer } from './motion.ts';
import { PanelView } from './panel-view.ts';

/** Puts a playable panel in the container, and keeps it showing the machine. */
export function mountPanel(
  container: HTMLElement,
  { wiring, panel }: PanelInstrument,
  keyLabel: Faceplate['keyLabel'],
  machine: MachineClient,
): void {
  const { knobs } = machine;
  for (const { name, initial } of wiring.knobs) knobs[name] ??= initial;
  const hands = new PointerInput((input) => machine.input(input), knobs);
  const turn = (control: string, value: number): void => void machine.input({ kind: 'knob', control, value });
  const view = new PanelView(container, panel, { knobs: wiring.knobs, keyLabel }, { hands, knobs, turn });
  const pressables = pressablesOf(panel);
  const partsOf = partFinder(panel);
  listenToKeys(pressables, hands);
  listenForReleases(hands);

  let latest: Snapshot | undefined;
  let isLooking = false;
  machine.on('powered-on', () => {
    // What was done while the first machine loaded is still on its way to it.
    if (!latest) return;
    // A new machine has every switch open.
    hands.releaseAll();
  });
  machine.on('snapshot', ({ snapshot }) => {
    latest = snapshot;
    isLooking = false;
  });

  const calm = calmer();
  const drawFrame = (): void => {
    requestAnimationFrame(drawFrame);
    if (!isLooking) machine.api.look();
    isLooking = true;
    const heldInMachine = partsOf(latest?.held ?? []);
    const scene = { ...calm(latest?.outputs ?? DARK), held: [...hands.held, ...heldInMachine], knobs };
    view.show(scene, latest?.playing ? undefined : latest?.hint?.control);
  };
  drawFrame();
}
