/** The examples at the end of a help text. `#` stands for the program in a line that does not begin with it. */
export const examples = (...lines: ReadonlyArray<string>): string =>
  ["\nExamples:", ...lines.map((line) => (line.includes("#") ? line : `# ${line}`).replace("#", "get-installer"))].join(
    "\n  ",
  )
