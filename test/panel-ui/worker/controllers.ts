import { Controller } from '../../../panel-ui/worker/controller.ts';
import { BUILT } from '../../support/player.ts';
import { INSTRUMENTS } from '../instruments/all.ts';

export const DEBUG_INFO = Object.fromEntries(
  await Promise.all(
    Object.keys(BUILT).map(async (name) => [
      name,
      { charts: await BUILT[name].loadCharts(), sources: await BUILT[name].loadSources() },
    ]),
  ),
);

/** An instrument as the page's worker runs it, at T-state 0. */
export function newController(name: string, replies = [], config = {}, onReply = undefined) {
  const { panel } = INSTRUMENTS.find(({ wiring }) => wiring.name === name);
  return new Controller({ instrument: BUILT[name], ...config }, DEBUG_INFO[name], panel, (reply) => {
    replies.push(reply);
    onReply?.(reply);
  });
}
