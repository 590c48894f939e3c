import { openTab } from '../storage/tab.ts';

/** A tab with an editor's model, which gets a snapshot whenever the test lets time pass. */
export async function openEditor(name: string, newModel) {
  const tab = await openTab(name);
  const { controller } = tab;
  const model = newModel({
    editData: async (file, text) => controller.edit(file, text),
    playFile: async (file, options) => controller.play(file.name, new Uint8Array(await file.arrayBuffer()), options),
  });
  const frame = async (seconds = 0.11) => {
    await model.link.queue;
    tab.wait(seconds);
    model.follow(controller.snapshot());
  };
  await frame();
  return { tab, model, frame, viewState: () => controller.snapshot().outputs.viewState };
}
