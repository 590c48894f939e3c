import { expect, test } from 'vitest';
import { temporaryStorage } from '../../../panel-ui/storage/temporary-storage.ts';
import { SavedWorkbench } from '../../../panel-ui/workbench/saved-workbench.ts';
import { openWorker } from '../worker/request-rig.ts';

const BREAKPOINTS = [
  { on: 'code', place: 'box 220', condition: 'a != 255', isEnabled: true },
  { on: 'memory', access: 'change', place: 'TCTR', length: 8, isEnabled: false },
];

test('breakpoints come back to a closed workbench, and stop the machine once it is open', async () => {
  const storage = temporaryStorage();
  const stored = BREAKPOINTS.map((breakpoint, id) => ({ ...breakpoint, id, address: 1 }));
  new SavedWorkbench('rhythm', () => storage).update({ breakpoints: stored, guards: ['mismatch'] });
  const { state } = new SavedWorkbench('rhythm', () => storage);
  expect(state).toMatchObject({ isOpen: false, guards: ['mismatch'] });
  expect(state.breakpoints).toEqual(BREAKPOINTS);
  expect(new SavedWorkbench('organ', () => storage).state.breakpoints).toEqual([]);

  const { controller, tap, wait } = await openWorker('rhythm');
  await controller.command({ type: 'set-breakpoints', list: state });
  tap('SPS');
  wait(0.5);
  expect(controller.snapshot().status.isRunning).toBe(true);
  await controller.command({ type: 'set-open', isOpen: true });
  wait(0.5);
  expect(controller.snapshot().status).toMatchObject({ step: '220', isRunning: false, breakpoints: BREAKPOINTS });
});

test.each(['{"vers', '{"version":2}', 'null'])('a stored %s gives a closed workbench', (stored) => {
  const storage = temporaryStorage();
  storage.setItem('tokkyo.workbench/rhythm', stored);

  expect(new SavedWorkbench('rhythm', () => storage).state).toMatchObject({ isOpen: false, breakpoints: [] });
});

test('blocked storage does not stop the workbench', () => {
  const saved = new SavedWorkbench('rhythm', () => {
    throw new DOMException('', 'SecurityError');
  });
  saved.update({ isOpen: true });

  expect(saved.state.isOpen).toBe(true);
});
