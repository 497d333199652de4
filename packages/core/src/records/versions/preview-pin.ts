import { digestOf, isSameSecret } from "../../domain/keys.js"
import type { VersionRow } from "./version.js"

/** What stands after the `@` in a link to a held version that works until some second. */
export const previewPin = ({ number, previewKey }: VersionRow, until: number): string =>
  `preview-${number}-${until}-${digestOf(`${until} ${previewKey}`).slice(0, 32)}`

/** The held version that a link opens at some moment, if any. */
export const previewed = (name: string, versions: ReadonlyArray<VersionRow>, time: number): VersionRow | undefined => {
  const [, number, until] = /^preview-(\d{1,10})-(\d{1,12})-/.exec(name) ?? []
  const version = versions.find((candidate) => candidate.number === Number(number))
  const isOpen = version?.status === "held" && version.previewKey !== null && Number(until) * 1000 > time
  return isOpen && isSameSecret(name, previewPin(version, Number(until))) ? version : undefined
}
