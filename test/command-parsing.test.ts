import { expect, it } from "vitest"
import { outcomeOf, pinnedLines } from "./support/command-lines.js"

it.each(pinnedLines.map(({ line, args, outcome }) => [line, args, outcome]))(
  "get-installer %s",
  async (_, args, outcome) => expect(await outcomeOf(args)).toBe(outcome),
)
