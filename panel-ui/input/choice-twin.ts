import type { Knob } from '../../emulator/board/wiring.ts';
import type { ChoicePart } from '../instruments/common/panel.ts';
import { create, leaveUnfocused } from '../page/dom.ts';

/** The radio buttons that lie over a drawn choice. Each has its position's name as its value. */
export function createChoiceTwin(part: ChoicePart, knob: Knob, turn: (value: number) => void): HTMLElement {
  const radios = part.buttons.map(({ caption, note }, index) => {
    const ariaLabel = note ? `${caption}: ${note}` : caption;
    const radio = create('input', { type: 'radio', name: part.name, value: knob.positions?.[index], ariaLabel });
    radio.addEventListener('change', () => turn(knob.min + index));
    leaveUnfocused(radio);
    return radio;
  });
  const twin = create('div', { className: 'choice', role: 'radiogroup' }, ...radios);
  twin.style.setProperty('--columns', String(part.columns ?? radios.length));
  return twin;
}
