import { type Faceplate, knobOf, labelOf, type Scene } from '../draw/scene.ts';
import { createButtonTwin } from '../input/button-twin.ts';
import { createChoiceTwin } from '../input/choice-twin.ts';
import { createKnobTwin, showKnobValue } from '../input/knob-twin.ts';
import type { PointerInput } from '../input/pointer-input.ts';
import { createSelectorTwin } from '../input/selector-twin.ts';
import type { PanelPart } from '../instruments/common/panel.ts';
import { describeChannel, describeLcd, readDigits } from '../panel/descriptions.ts';
import { create, onClick, setAttribute, setText } from './dom.ts';

/** An invisible element over a drawn part, which takes its input and tells a screen reader its state. */
export interface Twin {
  readonly element: HTMLElement;
  readonly update: (scene: Scene) => void;
}

/** What the twins play. */
export interface Controls {
  readonly hands: PointerInput;
  readonly knobs: Readonly<Record<string, number>>;
  readonly turn: (knob: string, value: number) => void;
}

/** A twin with lines of text, which only a screen reader shows. */
function transcript(id: string, label: string, linesOf: (scene: Scene) => readonly string[]): Twin {
  const element = create('div', { className: 'transcript', role: 'group', ariaLabel: label });
  element.dataset.view = id;
  const update = (scene: Scene): void => {
    const lines = linesOf(scene);
    if (element.childElementCount !== lines.length) element.replaceChildren(...lines.map(() => create('p', {})));
    for (const [index, line] of lines.entries()) setText(element.children[index] as HTMLElement, line);
  };
  return { element, update };
}

/** A twin that only shows something. Its attributes follow the scene. */
function indicator(attributesOf: (scene: Scene) => Record<string, string>): Twin {
  const element = document.createElement('span');
  element.setAttribute('role', 'img');
  const update = (scene: Scene): void => {
    for (const [name, value] of Object.entries(attributesOf(scene))) setAttribute(element, name, value);
  };
  return { element, update };
}

function unplacedTwin(part: PanelPart, face: Faceplate, controls: Controls): Twin | undefined {
  switch (part.kind) {
    case 'pad':
    case 'button':
    case 'chord':
    case 'key': {
      const element = createButtonTwin(part, controls.hands);
      const key = labelOf(face, part.shortcut);
      if (key) element.setAttribute('aria-keyshortcuts', part.shortcut?.shift ? `Shift+${key}` : key);
      const update = ({ held }: Scene): void => {
        const down = String(held.includes(part.name));
        setAttribute(element, 'data-down', down);
        if ('latchesWith' in part || 'latches' in part) setAttribute(element, 'aria-pressed', down);
      };
      return { element, update };
    }
    case 'selector': {
      const knob = knobOf(face, part.name);
      const element = createSelectorTwin({ ...knob, positions: part.names ?? knob.positions }, (value) =>
        controls.turn(part.name, value),
      );
      element.title = part.label;
      let shown: number | undefined;
      // Not in every frame, which would undo the moves of someone who has the list open.
      const update = (): void => {
        if (shown === controls.knobs[part.name]) return;
        shown = controls.knobs[part.name];
        element.selectedIndex = shown - knob.min;
      };
      return { element, update };
    }
    case 'choice': {
      const knob = knobOf(face, part.name);
      const element = createChoiceTwin(part, knob, (value) => controls.turn(part.name, value));
      const update = (): void => {
        const radio = element.children[controls.knobs[part.name] - knob.min];
        if (radio instanceof HTMLInputElement) radio.checked = true;
      };
      return { element, update };
    }
    case 'release': {
      const element = create('button', {
        type: 'button',
        className: 'release',
        ariaLabel: part.label,
        title: part.label,
      });
      onClick(element, () => controls.hands.releaseAll());
      return { element, update: (): void => {} };
    }
    case 'lcd': {
      const twin = transcript('lcd', part.label, ({ lcd }) => (lcd ? describeLcd(lcd) : []));
      twin.element.ariaLive = 'polite';
      return twin;
    }
    case 'view':
      return transcript(part.view.id, part.view.label, ({ viewState }) =>
        viewState ? part.view.describe(viewState) : [],
      );
    case 'knob':
    case 'trimmer': {
      const knob = knobOf(face, part.name);
      const current = (): number => controls.knobs[part.name];
      const element = createKnobTwin(knob, current, (value) => controls.turn(part.name, value));
      showKnobValue(element, knob, current());
      const update = (): void => {
        if (element.valueAsNumber !== current()) showKnobValue(element, knob, current());
      };
      return { element, update };
    }
    case 'led':
      return indicator(({ leds }) => {
        const on = leds.includes(part.name);
        return { 'data-led': part.name, 'data-on': String(on), 'aria-label': `${part.label}: ${on ? 'on' : 'off'}` };
      });
    case 'digits':
      return indicator(({ digits }) => {
        const text = readDigits(digits);
        return { 'data-digits': text, 'aria-label': `${part.label}: ${text || 'blank'}` };
      });
    case 'channel':
      return indicator(({ channels }) => ({
        'data-channel': String(part.channel),
        'aria-label': `Channel ${part.channel}: ${describeChannel(channels.at(part.channel - 1))}`,
      }));
    default:
      return undefined;
  }
}

export function createTwins(face: Faceplate, controls: Controls): Twin[] {
  const { width, height, parts } = face.layout;
  return parts.flatMap((part) => {
    const twin = unplacedTwin(part, face, controls);
    if (twin === undefined) return [];
    const { element } = twin;
    element.classList.add('twin');
    if ('name' in part && part.kind !== 'led') {
      element.dataset.control = part.name;
      element.setAttribute('aria-label', part.label);
    }
    Object.assign(element.style, {
      left: `${(100 * part.box.x) / width}%`,
      top: `${(100 * part.box.y) / height}%`,
      width: `${(100 * part.box.width) / width}%`,
      height: `${(100 * part.box.height) / height}%`,
    });
    return twin;
  });
}
