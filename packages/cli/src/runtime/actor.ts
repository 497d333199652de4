import { userInfo } from "node:os"
import * as Either from "effect/Either"

/** Who the audit log says ran a command. A container may run under a user id that has no name. */
export const actorName = (): string =>
  Either.getOrElse(
    Either.try(() => `cli:${userInfo().username}`),
    () => "cli",
  )
