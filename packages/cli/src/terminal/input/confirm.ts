import { createInterface } from "node:readline"
import { printNotice } from "../output/print.js"
import type { Switch } from "./command.js"

/** `--yes` */
export const yesFlag: Switch = { help: "don't ask first", aliases: ["-y"] }

/** Whether there is a person to ask. */
export const shouldAsk = (yes: boolean | undefined): boolean => !yes && process.stdin.isTTY && process.stderr.isTTY

/** Explains, and asks. Anything but yes is no. */
export const confirm = (lines: ReadonlyArray<string>, question: string): Promise<boolean> =>
  new Promise((resolve) => {
    printNotice(...lines)
    const prompt = createInterface({ input: process.stdin, output: process.stderr, terminal: false })
    prompt.once("close", () => resolve(false))
    prompt.question(`${question} [y/N] `, (answer) => {
      resolve(/^y(es)?$/i.test(answer.trim()))
      prompt.close()
    })
    process.once("SIGINT", () => prompt.close())
  })
