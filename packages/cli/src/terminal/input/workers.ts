/** How many processes serve. */
export type Workers = number | "auto"

/** The most workers that a server may have. */
export const maxWorkers = 256

/** What `parseWorkers` takes, for messages. */
export const workersRule = `a number from 1 to ${maxWorkers}, or auto`

/** A number of workers, if the text is one. */
export const parseWorkers = (text: string): Workers | undefined => {
  if (text.toLowerCase() === "auto") return "auto"
  return /^[1-9]\d*$/.test(text) && Number(text) <= maxWorkers ? Number(text) : undefined
}
