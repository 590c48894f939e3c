/** The accessible controls that take input. Each is a real element, so it has the browser's keys and gestures. */
import type { JSX } from 'preact';
import { useRef, useState } from 'preact/hooks';
import type { Knob } from '../../emulator/board/wiring.ts';
import { type Faceplate, knobOf, labelOf, type Scene } from '../draw/scene.ts';
import type { PointerInput, Pressable } from '../input/pointer-input.ts';
import type { PanelPart } from '../instruments/common/panel.ts';
import { blurAfterPointer } from '../ui/controls.tsx';
import { type Store, useStore } from '../ui/store.ts';

/** The click that follows a pointer's release comes within this time. */
const CLICK_DELAY_MS = 500;
/** CSS pixels of dragging from one end of a knob's scale to the other. */
const FULL_DRAG = 270;
/** A wheel's notch is at least this many pixels; a touchpad sends many smaller steps. */
const WHEEL_NOTCH = 40;

export interface PanelFrame extends Scene {
  /** The control that the hint points at. */
  readonly suggested?: string;
}

export interface PanelIo {
  /** A control selects what it shows from each frame, and is rendered only when that changes. */
  readonly frames: Store<PanelFrame>;
  readonly pointer: PointerInput;
  readonly turn: (knob: string, value: number) => void;
  readonly scroll: (view: string, rows: number) => void;
}

export interface ControlProps<Kind extends PanelPart['kind'] = PanelPart['kind']> extends PanelIo {
  readonly part: PanelPart & { readonly kind: Kind };
  readonly faceplate: Faceplate;
}

type NamedProps = ControlProps<Pressable['kind'] | 'knob' | 'trimmer' | 'selector' | 'choice'>;

interface Placement {
  readonly class: string;
  readonly style: string;
}

/** The attributes that lay an element over its drawn part. */
export function placement({ part: { box }, faceplate }: ControlProps, ...classes: (string | false)[]): Placement {
  const [x, y] = [100 / faceplate.layout.width, 100 / faceplate.layout.height];
  return {
    class: ['accessible-control', ...classes].filter(Boolean).join(' '),
    style: `left:${box.x * x}%;top:${box.y * y}%;width:${box.width * x}%;height:${box.height * y}%`,
  };
}

function useControl(props: NamedProps, ...classes: (string | false)[]): Placement & Record<string, string> {
  const { name, label } = props.part;
  const isSuggested = useStore(props.frames, ({ suggested }) => suggested === name);
  return { ...placement(props, isSuggested && 'suggested', ...classes), 'data-control': name, 'aria-label': label };
}

function useKnob({ part: { name }, faceplate, frames }: NamedProps): [knob: Knob, position: number] {
  return [knobOf(faceplate, name), useStore(frames, ({ knobs }) => knobs[name])];
}

function preventDefault(event: Event): void {
  event.preventDefault();
}

function holderOf(event: PointerEvent): string {
  return `pointer ${event.pointerId}`;
}

/** A pointer may be lifted anywhere, and a page that loses the focus hears of no releases at all. */
export function listenForReleases(pointer: PointerInput): void {
  addEventListener('pointerup', (event) => pointer.release(holderOf(event)));
  addEventListener('pointercancel', (event) => pointer.cancel(holderOf(event)));
  addEventListener('blur', () => pointer.releaseAllButLatchedKeys());
  document.addEventListener('visibilitychange', () => pointer.releaseAll());
}

/** A pad, switch or key. `listenToKeys` gives it Space and Enter. */
export function PressControl(props: ControlProps<Pressable['kind']>): JSX.Element {
  const { part, faceplate, frames, pointer } = props;
  const isDown = useStore(frames, ({ held }) => held.includes(part.name));
  const ownClickUntil = useRef(0);
  const key = labelOf(faceplate, part.shortcut);
  const tap = (): void => {
    pointer.touch('tap', part);
    pointer.release('tap');
  };
  /** Where the style sheet lets a swipe scroll the page, only a finger that lifts in place is a press. */
  const mayBeSwipe = ({ pointerType, currentTarget }: PointerEvent): boolean =>
    pointerType === 'touch' && getComputedStyle(currentTarget as Element).touchAction !== 'none';
  return (
    <button
      type="button"
      {...useControl(
        props,
        part.kind === 'key' && part.black && 'black-key',
        part.kind === 'button' && !part.latches && 'switch',
      )}
      data-down={isDown}
      aria-pressed={'latchesWith' in part || 'latches' in part ? isDown : undefined}
      aria-keyshortcuts={key ? `${part.shortcut?.shift ? 'Shift+' : ''}${key}` : undefined}
      onMouseDown={preventDefault}
      onContextMenu={preventDefault}
      onPointerDown={(event): void => {
        // On a Mac, Control and a click open a menu, which swallows the release.
        if (event.button !== 0 || event.ctrlKey) return;
        // Playing by pointer leaves nothing focused, so that Space does what the panel says it does.
        const focused = document.activeElement;
        if (focused !== event.currentTarget && focused instanceof HTMLElement) focused.blur();
        if (!mayBeSwipe(event)) pointer.touch(holderOf(event), part);
      }}
      onPointerUp={(event): void => {
        if (mayBeSwipe(event)) tap();
        ownClickUntil.current = event.timeStamp + CLICK_DELAY_MS;
      }}
      // Some screen readers send a click alone, and some send pointer events before it.
      onClick={(event): void => {
        if (event.timeStamp > ownClickUntil.current) tap();
        ownClickUntil.current = 0;
      }}
    />
  );
}

export function KnobControl(props: ControlProps<'knob' | 'trimmer'>): JSX.Element {
  const [{ name, min, max, initial, positions, unit = '' }, position] = useKnob(props);
  const [isGrabbed, setGrabbed] = useState(false);
  const drag = useRef<{ readonly pointer: number; last: number; value: number } | null>(null);
  const wheeled = useRef(0);
  const clamp = (value: number): number => Math.min(Math.max(value, min), max);
  const turnTo = (value: number): number => {
    const whole = Math.round(clamp(value));
    if (whole !== position) props.turn(name, whole);
    return whole;
  };
  /** Up and right both turn it clockwise. */
  const travel = (event: PointerEvent): number => event.clientX - event.clientY;
  return (
    <input
      type="range"
      {...useControl(props, isGrabbed && 'grabbed')}
      min={min}
      max={max}
      value={position}
      aria-valuetext={positions?.[position - min] ?? `${position} ${unit}`.trim()}
      title="Drag up or down, or use the wheel or the arrow keys. Double-click to reset."
      // A slider would jump to where it is touched; a knob must not.
      onInput={({ currentTarget: slider }): void => {
        slider.valueAsNumber = turnTo(drag.current?.value ?? slider.valueAsNumber);
      }}
      onMouseDown={preventDefault}
      onPointerDown={(event): void => {
        if (event.button !== 0) return;
        drag.current = { pointer: event.pointerId, last: travel(event), value: position };
        setGrabbed(true);
        event.currentTarget.focus({ preventScroll: true });
        event.currentTarget.setPointerCapture(event.pointerId);
      }}
      onPointerMove={(event): void => {
        if (drag.current?.pointer !== event.pointerId) return;
        const value = clamp(drag.current.value + ((travel(event) - drag.current.last) * (max - min)) / FULL_DRAG);
        drag.current = { pointer: event.pointerId, last: travel(event), value };
        turnTo(value);
      }}
      onLostPointerCapture={(): void => {
        drag.current = null;
      }}
      onBlur={(): void => setGrabbed(false)}
      onDblClick={(): void => void turnTo(initial)}
      onWheel={(event): void => {
        // With Control it is the browser's zoom.
        if (event.ctrlKey) return;
        event.preventDefault();
        wheeled.current -= event.deltaY * (event.deltaMode === WheelEvent.DOM_DELTA_PIXEL ? 1 : WHEEL_NOTCH);
        if (Math.abs(wheeled.current) < WHEEL_NOTCH) return;
        turnTo(position + Math.sign(wheeled.current));
        wheeled.current = 0;
      }}
    />
  );
}

export function SelectorControl(props: ControlProps<'selector'>): JSX.Element {
  const { part, turn } = props;
  const [knob, position] = useKnob(props);
  const [isGrabbed, setGrabbed] = useState(false);
  const names = part.names ?? knob.positions ?? [];
  return (
    <select
      {...useControl(props, isGrabbed && 'grabbed')}
      title={part.label}
      value={names[position - knob.min]}
      onChange={({ currentTarget }): void => turn(part.name, knob.min + currentTarget.selectedIndex)}
      onPointerDown={(): void => setGrabbed(true)}
      onBlur={(): void => setGrabbed(false)}
    >
      {names.map((name) => (
        <option key={name} value={name}>
          {name}
        </option>
      ))}
    </select>
  );
}

/** Each radio button has its position's name as its value. */
export function ChoiceControl(props: ControlProps<'choice'>): JSX.Element {
  const { name, buttons, columns = buttons.length } = props.part;
  const [knob, position] = useKnob(props);
  const attributes = useControl(props, 'choice');
  return (
    <div role="radiogroup" {...attributes} style={`${attributes.style};--columns:${columns}`}>
      {buttons.map(({ caption, note }, index) => (
        <input
          key={caption}
          type="radio"
          name={name}
          value={knob.positions?.[index]}
          aria-label={note ? `${caption}: ${note}` : caption}
          checked={position === knob.min + index}
          onChange={(): void => props.turn(name, knob.min + index)}
          onClick={blurAfterPointer}
        />
      ))}
    </div>
  );
}
