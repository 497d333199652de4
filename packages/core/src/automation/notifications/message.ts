import { scriptUrl } from "../../domain/paths/command.js"
import type { Version } from "../../domain/version.js"
import type { InstallerEvents } from "../../records/events.js"

/** The events that are worth a message. A failure that repeats is not one. */
export const notifiedEvents = ["published", "held", "failing", "recovered", "verifyFailing", "verifyRecovered"] as const

/** What is posted. */
interface Notification {
  readonly event: (typeof notifiedEvents)[number]
  readonly text: string
  /** Tells Slack not to format `text`. */
  readonly mrkdwn: false
  /** Empty when it is about no one mapping. */
  readonly publicPath: string
  readonly url: string | null
  readonly version: Version | null
  readonly cause: string | null
}

// Paths, tags and causes come from other people. The zero-width space breaks a mention or a link, and is not seen.
const inertInChat = (text: string): string =>
  text
    .replaceAll("&", "&amp;")
    .replaceAll("<", "&lt;")
    .replaceAll(">", "&gt;")
    .replace(/[@*`~]|\](?=\()|(?<!\w)_/g, "\u200b$&\u200b")

const sentenceOf = (
  event: Notification["event"],
  path: string,
  version: Version | null,
  cause: string | null,
): string => {
  const place = version?.tag ?? version?.commit.slice(0, 7)
  const named = `${version?.number}${place ? ` (${place})` : ""}`
  switch (event) {
    case "published":
      return `${path}: version ${named} is live.`
    case "held":
      return `${path}: version ${named} is held. ${version?.holdReason}`
    case "failing":
      return `${path} has started to fail: ${cause}`
    case "recovered":
      return `${path} syncs again.`
    case "verifyFailing":
      return `The scheduled check has failed. ${cause}`
    case "verifyRecovered":
      return "The scheduled check passes again."
  }
}

const faultsShown = 10

const factsOf = (
  about: InstallerEvents[Notification["event"]],
): Pick<Notification, "publicPath" | "version" | "cause"> => {
  if (!("faults" in about)) return { ...about, cause: "cause" in about ? about.cause : null }
  const more = about.faults.length > faultsShown ? [`And ${about.faults.length - faultsShown} more.`] : []
  return { publicPath: "", version: null, cause: [...about.faults.slice(0, faultsShown), ...more].join(" ") || null }
}

/** The message for an event. */
export const notificationOf = (
  event: Notification["event"],
  about: InstallerEvents[Notification["event"]],
  publicUrl: string | undefined,
): Notification => {
  const { publicPath, version, cause } = factsOf(about)
  const text = inertInChat(sentenceOf(event, publicPath, version, cause))
  return {
    event,
    text,
    mrkdwn: false,
    publicPath,
    url: publicUrl && publicPath ? scriptUrl(publicUrl, publicPath) : null,
    version,
    cause,
  }
}
