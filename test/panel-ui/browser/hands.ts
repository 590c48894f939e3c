import type { Page } from 'playwright-core';
import { T_STATES_PER_MS } from '../../../emulator/chips/clock.ts';
import { control } from '../../support/browser.ts';

/** A way of playing a panel. Controls go by their `data-control` names. */
export interface Hands {
  /** Holds these down, in order, while `meanwhile` runs, and then lets go. */
  hold(names: string, meanwhile?: () => Promise<unknown>): Promise<void>;
  /** Presses and releases each in turn. */
  press(names: string): Promise<void>;
  /** Works what has no computer key: a selector's position, or a button of the page. */
  choose(role: 'radio' | 'button', name: string): Promise<void>;
}

/** No person is quicker than this. It is measured by the machine's clock, which a busy computer holds back. */
const MOVE_T_STATES = 20 * T_STATES_PER_MS;

function pause(page: Page) {
  return page.evaluate(async (length) => {
    const end = window.spy.snapshot.t + length;
    while (window.spy.snapshot.t < end) await new Promise(requestAnimationFrame);
  }, MOVE_T_STATES);
}

function handsOf(
  page: Page,
  move: (name: string, isDown: boolean) => Promise<unknown>,
  choose: Hands['choose'],
): Hands {
  const hold: Hands['hold'] = async (names, meanwhile) => {
    for (const name of names.split(' ')) await move(name, true);
    await pause(page);
    await meanwhile?.();
    for (const name of names.split(' ')) await move(name, false);
    await pause(page);
  };
  const press: Hands['press'] = async (names) => {
    for (const name of names.split(' ')) await hold(name);
  };
  return { hold, press, choose };
}

/** @param keys The computer key of each control, as `KeyZ` or `Shift+Digit3`. */
export async function onComputerKeys(page: Page, keys: Readonly<Record<string, string>>) {
  const move = async (name: string, isDown: boolean) => {
    for (const key of keys[name].split('+')) await (isDown ? page.keyboard.down(key) : page.keyboard.up(key));
  };
  return handsOf(page, move, (role, name) => page.getByRole(role, { name }).click());
}

/** Each control that is down has a finger of its own. */
export async function onTouchScreen(page: Page) {
  const session = await page.context().newCDPSession(page);
  const fingers = new Map<string, { id: number; x: number; y: number }>();
  let id = 0;
  const move = async (name: string, isDown: boolean) => {
    if (isDown) {
      const point = await control(page, name).evaluate((element, mayScroll) => {
        // Low on a key, clear of the black ones.
        const aim = ({ x, y, width, height } = element.getBoundingClientRect()) => ({
          x: x + width / 2,
          y: y + height * 0.75,
        });
        const isHit = ({ x, y } = aim()) => document.elementFromPoint(x, y) === element;
        if (!isHit() && mayScroll) element.scrollIntoView({ block: 'center' });
        if (!isHit()) throw new Error(`No finger can reach ${element.dataset.control}`);
        return aim();
      }, fingers.size === 0);
      fingers.set(name, { id: id++, ...point });
    }
    const touchPoints = isDown ? [...fingers.values()] : [fingers.get(name)];
    if (!isDown) fingers.delete(name);
    await session.send('Input.dispatchTouchEvent', { type: isDown ? 'touchStart' : 'touchEnd', touchPoints });
  };
  return handsOf(page, move, (role, name) => page.getByRole(role, { name }).tap());
}
