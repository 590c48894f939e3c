import { expect, test } from 'vitest';
import { WaveFile } from 'wavefile';
import { MAX_WAV_SAMPLES, wavHeader } from '../../../../emulator/formats/wav/writer.ts';

test('an independent reader finds the format and the samples', () => {
  const samples = Int16Array.of(0, 1, -1, 32767, -32768);
  const file = Buffer.concat([wavHeader(samples.length), new Uint8Array(samples.buffer)]);

  const wav = new WaveFile(file);

  expect(wav.fmt).toMatchObject({
    audioFormat: 1,
    numChannels: 1,
    sampleRate: 46_875,
    byteRate: 93_750,
    blockAlign: 2,
    bitsPerSample: 16,
  });
  expect(wav.chunkSize).toBe(file.length - 8);
  expect([...wav.getSamples()]).toEqual([...samples]);
});

test('the longest file fills the 32 bits of the RIFF length, and a longer one is never wrapped round', () => {
  expect(Buffer.from(wavHeader(MAX_WAV_SAMPLES)).readUInt32LE(4)).toBe(0xffff_fffe);
  expect(() => wavHeader(MAX_WAV_SAMPLES + 1)).toThrow(RangeError);
});
