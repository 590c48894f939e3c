import type { MachineClient } from '../client/machine-client.ts';
import { type SoundState, Speaker } from '../client/speaker.ts';
import { byId, leaveUnfocused, setText } from './dom.ts';

const NOTICES: Readonly<Record<SoundState, string>> = {
  waiting: 'Sound starts at your first click, tap or key',
  on: 'Sound is on',
  unavailable: 'This browser gives the page no sound',
};

export function mountSound(machine: MachineClient): void {
  const notice = byId('sound');
  const speaker = new Speaker(machine, {
    onState: (state): void => {
      notice.dataset.state = state;
      setText(notice, NOTICES[state]);
    },
    onHealth: ({ underruns, silentSeconds, depthSeconds }): void => {
      Object.assign(notice.dataset, { underruns, silentSeconds, depthSeconds });
      notice.title = `Queue: ${Math.round(depthSeconds * 1000)} ms. Underruns: ${underruns}.`;
    },
  });
  const slider = byId<HTMLInputElement>('volume');
  const setVolume = (): void => speaker.setVolume(slider.valueAsNumber / Number(slider.max));
  slider.addEventListener('input', setVolume);
  leaveUnfocused(slider);
  setVolume();
}
