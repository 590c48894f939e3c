import { SAMPLE_RATE } from '../../../../emulator/chips/clock.ts';
import { instrument as arpeggio } from '../../../../panel-ui/instruments/arpeggio/index.ts';
import { newController } from '../../worker/controllers.ts';

/** The arpeggiator as the page's worker runs it, with the test as its clock. */
export function switchOnArpeggio(settings = {}) {
  const controller = newController('arpeggio');
  controller.host.restart({ settings });
  const wait = (seconds: number) => controller.run(Math.round(seconds * SAMPLE_RATE));
  const move = (keys: number[], down: boolean) => {
    for (const key of keys) controller.perform({ kind: 'key', key, down });
    wait(0.04);
  };
  /** A selector's position may be given by name. */
  const turn = (knobs: Record<string, number | string>) => {
    for (const [control, to] of Object.entries(knobs)) {
      const { positions, min } = arpeggio.wiring.knobs.find(({ name }) => name === control);
      controller.perform({ kind: 'knob', control, value: typeof to === 'number' ? to : min + positions.indexOf(to) });
    }
    wait(0.006);
  };
  const open = (csv: string) => {
    controller.play('mine.csv', new TextEncoder().encode(csv));
    wait(0.006);
  };
  const outputs = () => controller.snapshot().outputs;
  wait(0.11);
  return {
    controller,
    wait,
    turn,
    open,
    outputs,
    hold: (...keys: number[]) => move(keys, true),
    lift: (...keys: number[]) => move(keys, false),
    viewState: () => outputs().viewState,
    hint: () => controller.snapshot().hint,
  };
}
