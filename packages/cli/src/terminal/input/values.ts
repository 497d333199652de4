import { existsSync } from "node:fs"
import { resolve } from "node:path"
import { parseYesOrNo } from "@get-installer/core/text"
import type { Format } from "./command.js"

/** The argument that names a mapping. */
export const mappingPath: { readonly value: string; readonly help: string; readonly isMapping: true } = {
  value: "PATH",
  help: "the mapping's public path, or its script's URL",
  isMapping: true,
}

/** A whole number from 1 up. */
export const count: Format<number> = {
  parse: (text) => (/^[1-9]\d{0,8}$/.test(text) ? Number(text) : undefined),
  advice: "Give a whole number from 1 up.",
}

/** `true` or `false`, or their like. */
export const trueOrFalse: Format<boolean> = {
  parse: parseYesOrNo,
  advice: "Give true or false.",
}

/** A repository as typed in a shell, where the bare name of a folder is a path. */
export const repository: Format<string> = {
  parse: (typed) => (typed !== "" && existsSync(typed) ? resolve(typed) : typed),
}

/** One of a few words, which help lists. */
export const oneOf = <const Word extends string>(choices: ReadonlyArray<Word>): Format<Word> => ({
  parse: (text) => choices.find((choice) => choice === text),
  advice: `Allowed choices are ${choices.join(", ")}.`,
  choices,
})
