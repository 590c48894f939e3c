import type { Knob } from '../../emulator/board/wiring.ts';

/** The list that lies over a drawn selector. Being a real one, it opens as the user's device opens lists. */
export function createSelectorTwin(knob: Knob, turn: (value: number) => void): HTMLSelectElement {
  const twin = document.createElement('select');
  twin.append(...(knob.positions ?? []).map((position) => new Option(position)));
  twin.addEventListener('change', () => turn(knob.min + twin.selectedIndex));
  twin.addEventListener('pointerdown', () => twin.classList.add('grabbed'));
  twin.addEventListener('blur', () => twin.classList.remove('grabbed'));
  return twin;
}
