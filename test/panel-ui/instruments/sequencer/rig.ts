import { SAMPLE_RATE } from '../../../../emulator/chips/clock.ts';
import { PointerInput, pressablesOf } from '../../../../panel-ui/input/pointer-input.ts';
import { instrument as sequencer } from '../../../../panel-ui/instruments/sequencer/index.ts';
import { newController } from '../../worker/controllers.ts';

const PARTS = pressablesOf(sequencer.panel);
/** At the fastest tempo, which keeps the tests short. */
const CLOCK_SECONDS = 60 / 300 / 8;

/** The sequencer as the page's worker runs it, played through the page's hands, with the test as its clock. */
export function switchOnSequencer(settings = {}) {
  const controller = newController('sequencer');
  controller.host.restart({ settings });
  const { machine, debug } = controller.host.session;
  const hands = new PointerInput((gesture) => controller.perform(gesture));
  const wait = (seconds: number) => controller.run(Math.round(seconds * SAMPLE_RATE));
  const click = (...names: string[]) => {
    for (const name of names) {
      hands.touch(
        'mouse',
        PARTS.find((part) => part.name === name),
      );
      wait(0.012);
      hands.release('mouse');
      wait(0.006);
    }
  };
  /** Runs until this clock of a bar has just been played, or the band has stopped. */
  const playTo = (clock: number) => {
    const isThere = () => machine.peek('CLK')[0] === (clock + 1) % 32;
    const isRunning = () => machine.peek('MODE')[0] >= 2;
    while (isThere() && isRunning()) wait(CLOCK_SECONDS / 4);
    while (!isThere() && isRunning()) wait(CLOCK_SECONDS / 4);
  };
  const outputs = () => controller.snapshot().outputs;
  const viewState = () => outputs().viewState;
  const view = (id: string) =>
    sequencer.panel.layouts[0].parts.find((part) => part.kind === 'view' && part.view.id === id);
  controller.perform({ kind: 'knob', control: 'TMN', value: 300 });
  wait(0.13);
  return {
    controller,
    machine,
    debug,
    hands,
    wait,
    click,
    playTo,
    outputs,
    viewState,
    told: (id: string) => view(id).view.describe(viewState()),
    drawn: (id: string) => view(id).view.draw(viewState(), view(id).box),
    hint: () => controller.snapshot().hint,
  };
}
