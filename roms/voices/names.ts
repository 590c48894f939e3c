/** The names of the voices in the data ROM, short enough for the LCD. */

export interface VoiceFamily {
  readonly name: string;
  readonly voices: readonly string[];
}

function family(name: string, voices: string): VoiceFamily {
  return { name, voices: voices.split(', ') };
}

/** Eight families of eight, in the order of their tone numbers. */
export const VOICE_FAMILIES: readonly VoiceFamily[] = [
  family(
    'Pianos and keyboards',
    'Electric piano, Grand piano, Honky-tonk, Electric grand, Reed piano, Harpsichord, Funk clavi, Celesta',
  ),
  family('Organs', 'Drawbar organ, Pipe flute, Diapason, Reed organ, Pedal bass, Jazz organ, Full organ, Combo organ'),
  family(
    'Strings and choirs',
    'Violin, Cello, String section, Slow strings, Synth strings, Pizzicato, Choir aah, Choir ooh',
  ),
  family('Brass', 'Trumpet, Muted trumpet, Trombone, French horn, Tuba, Brass section, Synth brass, Swell brass'),
  family('Reeds and flutes', 'Flute, Pan pipes, Ocarina, Clarinet, Oboe, Bassoon, Saxophone, Harmonica'),
  family(
    'Basses and guitars',
    'Upright bass, Finger bass, Slap bass, Fretless bass, Synth bass, Hollow bass, Nylon guitar, Steel guitar',
  ),
  family(
    'Bells and mallets',
    'Vibraphone, Marimba, Xylophone, Glockenspiel, Tubular bells, Church bell, Steel drum, Music box',
  ),
  family('Plucked and synthetic', 'Harp, Koto, Banjo, Sitar, Square lead, Saw lead, Glass pad, Sweep pad'),
];

/** Tone numbers count from 1, so tone n is `VOICE_NAMES[n - 1]`. */
export const VOICE_NAMES: readonly string[] = VOICE_FAMILIES.flatMap(({ voices }) => voices);
