import { InvalidArgumentError } from "@commander-js/extra-typings"

/** An argument that is a whole number from 1 up. */
export const countArgument = (text: string): number => {
  if (!/^[1-9]\d{0,8}$/.test(text)) throw new InvalidArgumentError("Give a whole number from 1 up.")
  return Number(text)
}
