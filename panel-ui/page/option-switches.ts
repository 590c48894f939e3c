import type { Option } from '../../emulator/chips/option-switches.ts';
import type { MachineClient } from '../client/machine-client.ts';
import { byId, create, leaveUnfocused } from './dom.ts';

export function mountOptionSwitches(options: readonly Option[], machine: MachineClient): void {
  const menu = byId<HTMLDetailsElement>('options');
  const form = byId<HTMLFormElement>('option-switches');
  const opener = byId('options-opener');
  menu.hidden = options.length === 0;
  for (const { name, values, meaning } of options) {
    const choices = values.map((value) =>
      create('label', {}, create('input', { type: 'radio', name, value }), ` ${value}`),
    );
    form.append(create('fieldset', {}, create('legend', {}, name), create('p', {}, `${meaning}.`), ...choices));
  }
  const radios = (name: string): RadioNodeList => form.elements.namedItem(name) as RadioNodeList;

  form.addEventListener('change', () => {
    machine.api.setOptions(Object.fromEntries(options.map(({ name }) => [name, radios(name).value])));
  });
  machine.on('powered-on', ({ settings }) => {
    for (const { name, values } of options) radios(name).value = settings[name] ?? values[0];
  });

  addEventListener('pointerdown', ({ target }) => {
    if (target instanceof Node && !menu.contains(target)) menu.open = false;
  });
  addEventListener('keydown', ({ key }) => {
    if (key !== 'Escape') return;
    if (menu.contains(document.activeElement)) opener.focus();
    menu.open = false;
  });
  leaveUnfocused(opener);
}
