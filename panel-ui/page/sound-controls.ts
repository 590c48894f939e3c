import { type SoundState, Speaker } from '../audio/speaker.ts';
import { byId, leaveUnfocused, setText } from './dom.ts';
import type { MachineLink } from './machine-link.ts';

const NOTICES: Readonly<Record<SoundState, string>> = {
  waiting: 'Sound starts at your first click, tap or key',
  on: 'Sound is on',
  unavailable: 'This browser gives the page no sound',
};

export function mountSound(link: MachineLink): void {
  const notice = byId('sound');
  const speaker = new Speaker(link, {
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
