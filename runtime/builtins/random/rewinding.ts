/** Taking back a few draws from the default generator, for compiled code that has to redo a statement. */
import { generator, INVERSION, isGeneratorOpen, TWISTER } from "./uniform.ts";

/** A draw takes at most 17 of the Twister's 624 words. */
export const MOST_REWOUND_DRAWS = 6;
const LAST_SAFE_POSITION = 624 - 17 * MOST_REWOUND_DRAWS;

/** The words as they were before the last time that they were about to run out. */
const saved = new Int32Array(626);

export function canRewind(): boolean {
  return generator.kind === TWISTER && generator.normalKind === INVERSION && isGeneratorOpen();
}

export function markDraws(): number {
  const { state } = generator, position = state[1];
  if (position > LAST_SAFE_POSITION && (saved[2] !== state[2] || saved[625] !== state[625])) saved.set(state);
  return position;
}

export function rewindDraws(mark: number): void {
  const { state } = generator;
  if (state[1] < mark) state.set(saved);
  state[1] = mark;
}
