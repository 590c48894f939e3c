/** What a state of the page has opened, and what it is allowed to do to the rest. */
export interface Opened {
  readonly selector: string;
  /** A menu or a dialog, which lies over the page. */
  readonly floats?: boolean;
  /** The panel has given up its place, as it does to an enlarged pane. */
  readonly hidesPanel?: boolean;
}

export const BANNERS = {
  notice: 'This link has its own memory, and yours is unchanged. Press MEMORY and then START/STOP to hear it.',
  'problem-text': 'my-second-pattern.csv, row 3, column Key: "seventeen" is not a whole number from 1 to 16.',
};

/**
 * Measures the page with these banners showing, and leaves them showing.
 * It runs in the page, so it refers to nothing outside itself.
 */
export function layoutFaults([opened, banners]: readonly [Opened, Partial<typeof BANNERS>]): string[] {
  /** Of something that is taller than this, the user may have to scroll to the rest. */
  const ENOUGH_HEIGHT = 240;
  const USABLE_PANEL_WIDTH = Math.min(460, innerWidth - 20);
  /** From this width the panel stays in sight beside whatever is opened. */
  const SIDE_BY_SIDE = 1100;
  const TWO_ROWS = 64;
  const CONTROLS = 'button, a[href], input, select, textarea, summary';

  const faults: string[] = [];
  const find = (selector: string) => document.querySelector<HTMLElement>(selector);
  const all = (selector: string) => [...document.querySelectorAll(selector)].filter((one) => one.checkVisibility());
  const boxOf = (element: Element) => element.getBoundingClientRect();
  const nameOf = (element: Element) =>
    element.id ? `#${element.id}` : `${element.localName}.${element.className} in #${element.closest('[id]')?.id}`;
  const heightInSight = ({ top, bottom }: DOMRect) => Math.min(bottom, innerHeight) - Math.max(top, 0);
  const isAcross = ({ left, right }: DOMRect, from = 0, to = innerWidth) => left >= from - 1 && right <= to + 1;

  function checkInWindow(element: Element, isWhole: boolean) {
    const box = boxOf(element);
    const needed = isWhole ? box.height : Math.min(box.height, ENOUGH_HEIGHT);
    if (box.height > 0 && isAcross(box) && heightInSight(box) >= needed - 1) return;
    faults.push(`${nameOf(element)} is out of the window: ${[box.x, box.y, box.width, box.height].map(Math.round)}`);
  }

  /** Banners and bars that stay at the window's edge may lie over the part below `freeFrom`, a share of its height. */
  function checkUncovered(element: Element, freeFrom = 1) {
    const box = boxOf(element);
    for (const across of [0.1, 0.5, 0.9]) {
      for (const down of [0.1, 0.3, 0.5, 0.7, 0.9]) {
        const y = Math.max(box.top, 0) + down * heightInSight(box);
        const top = document.elementFromPoint(box.left + across * box.width, y);
        if (top === null || element.contains(top)) continue;
        if (down > freeFrom && top.closest('#problem, #notice, .workbench-bar')) continue;
        faults.push(`${nameOf(top)} covers ${nameOf(element)}`);
      }
    }
  }

  /** A control may lie to one side only in something that scrolls to it. */
  function checkReachable(control: Element, within: Element) {
    const { left, right } = boxOf(within);
    for (let parent = control.parentElement; within.contains(parent); parent = parent.parentElement) {
      if (parent !== within && /auto|scroll/.test(getComputedStyle(parent).overflowX)) return;
    }
    if (!isAcross(boxOf(control), left, right)) faults.push(`${nameOf(control)} sticks out of ${nameOf(within)}`);
  }

  const [target, panel, header] = [opened.selector, '.panel', 'header'].map(find);
  const places = () => JSON.stringify([target, panel].map(boxOf));
  const showBanners = (texts: typeof banners) => {
    // Preact's own text nodes are left in place.
    for (const added of document.querySelectorAll('.test-banner')) added.remove();
    for (const [id, textContent] of Object.entries(texts)) {
      find(`#${id}`).append(Object.assign(document.createElement('span'), { className: 'test-banner', textContent }));
    }
    find('#problem').hidden = !('problem-text' in texts);
  };
  showBanners({});
  const before = places();
  showBanners(banners);
  if (places() !== before) faults.push('a banner moves the page');

  // A notice lets the pointer through, and so would never be found at a point.
  find('#notice').style.pointerEvents = 'auto';
  checkInWindow(target, getComputedStyle(target).position === 'fixed');
  checkUncovered(target, Object.keys(banners).length > 1 ? 0.1 : 0.5);
  if (boxOf(target).top < -1) faults.push(`the top of ${nameOf(target)} is above the window`);
  for (const within of [target, header]) {
    for (const control of all(CONTROLS)) {
      if (within.contains(control) && !control.closest('.unseen')) checkReachable(control, within);
    }
  }
  if (!opened.floats) {
    for (const fixture of all('#problem, #notice:not(:empty), .workbench-bar')) {
      checkInWindow(fixture, true);
      checkUncovered(fixture);
    }
    if (scrollY === 0) for (const control of all(`header :is(${CONTROLS})`)) checkUncovered(control);
  }
  find('#notice').style.pointerEvents = '';

  if (document.documentElement.scrollWidth > innerWidth) faults.push('the page scrolls sideways');
  if (innerWidth >= 1280 && boxOf(header).height > TWO_ROWS) faults.push('the header takes two rows');
  if (!opened.hidesPanel) {
    const { width } = boxOf(panel);
    if (width < USABLE_PANEL_WIDTH) faults.push(`the panel is only ${Math.round(width)} px wide`);
    if (innerWidth >= SIDE_BY_SIDE) checkInWindow(panel, false);
  }
  return [...new Set(faults)];
}
