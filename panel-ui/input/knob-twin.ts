import type { Knob } from '../../emulator/board/wiring.ts';

/** CSS pixels of dragging from one end of the scale to the other. */
const FULL_DRAG = 270;
/** A wheel's notch is at least this many pixels; a touchpad sends many smaller steps. */
const WHEEL_NOTCH = 40;

export function showKnobValue(twin: HTMLInputElement, knob: Knob, value: number): void {
  twin.valueAsNumber = value;
  twin.setAttribute('aria-valuetext', knob.positions?.[value - knob.min] ?? `${value} ${knob.unit ?? ''}`.trim());
}

/** The slider that lies over a drawn knob. Being a real one, it has its keys and its screen reader's gestures. */
export function createKnobTwin(knob: Knob, current: () => number, turn: (value: number) => void): HTMLInputElement {
  const twin = Object.assign(document.createElement('input'), { type: 'range', min: knob.min, max: knob.max });
  twin.title = 'Drag up or down, or use the wheel or the arrow keys. Double-click to reset.';
  let drag: { readonly pointer: number; last: number; value: number } | undefined;
  let wheeled = 0;

  const clamp = (value: number): number => Math.min(Math.max(value, knob.min), knob.max);
  const turnTo = (value: number): void => {
    const whole = Math.round(clamp(value));
    showKnobValue(twin, knob, whole);
    if (whole !== current()) turn(whole);
  };
  /** Up and right both turn it clockwise. */
  const travel = (event: PointerEvent): number => event.clientX - event.clientY;

  // A slider would jump to where it is touched; a knob must not.
  twin.addEventListener('input', () => turnTo(drag ? drag.value : twin.valueAsNumber));
  twin.addEventListener('mousedown', (event) => event.preventDefault());
  twin.addEventListener('pointerdown', (event) => {
    if (event.button !== 0) return;
    drag = { pointer: event.pointerId, last: travel(event), value: current() };
    twin.classList.add('grabbed');
    twin.focus({ preventScroll: true });
    twin.setPointerCapture(event.pointerId);
  });
  twin.addEventListener('pointermove', (event) => {
    if (drag?.pointer !== event.pointerId) return;
    drag.value = clamp(drag.value + ((travel(event) - drag.last) * (knob.max - knob.min)) / FULL_DRAG);
    drag.last = travel(event);
    turnTo(drag.value);
  });
  twin.addEventListener('lostpointercapture', () => {
    drag = undefined;
  });
  twin.addEventListener('blur', () => twin.classList.remove('grabbed'));
  twin.addEventListener('dblclick', () => turnTo(knob.initial));
  twin.addEventListener(
    'wheel',
    (event) => {
      // With Control it is the browser's zoom.
      if (event.ctrlKey) return;
      event.preventDefault();
      wheeled -= event.deltaY * (event.deltaMode === WheelEvent.DOM_DELTA_PIXEL ? 1 : WHEEL_NOTCH);
      if (Math.abs(wheeled) < WHEEL_NOTCH) return;
      turnTo(current() + Math.sign(wheeled));
      wheeled = 0;
    },
    { passive: false },
  );
  return twin;
}
