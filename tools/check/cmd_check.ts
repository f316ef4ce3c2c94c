/** `rinst CMD check`: prints what `R CMD check` prints, and like it takes a folder as it is. */
import { main as check } from "./command.ts";

export function main(args: string[]): Promise<number> {
  return check(args, true);
}
