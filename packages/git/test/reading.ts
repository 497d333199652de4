import { Effect, Redacted } from "effect"
import { onTestFinished } from "vitest"
import { startGitHost } from "../../../test/support/git-host.js"
import { make } from "../src/index.js"

/** Opens `url` and runs the generator `body` on it. */
export const using = (url, body, { token, ...options } = {}) =>
  Effect.gen(function* () {
    const credentials = token === undefined ? undefined : { username: "git", token: Redacted.make(token) }
    const repository = yield* (yield* make(options)).open({ url, credentials })
    return yield* Effect.gen(() => body(repository))
  }).pipe(Effect.scoped)

export const run = (...args) => Effect.runPromise(using(...args))

/** The GitError that reading ends in. A success or a defect rejects. */
export const failure = (...args) => Effect.runPromise(Effect.flip(using(...args)))

/** Reads install.sh at each of the commits. */
export const scriptsAt = (...ids) =>
  function* (repository) {
    const files = []
    for (const commit of yield* repository.readCommits(ids)) {
      files.push((yield* repository.readTree(commit.tree)).find(({ name }) => name === "install.sh").id)
    }
    return (yield* repository.readBlobs(files)).map((bytes) => Buffer.from(bytes).toString())
  }

/** Reads install.sh at a ref, as a sync does. */
export const script = (name = "refs/heads/main") =>
  function* (repository) {
    const { refs } = yield* repository.listRefs([name])
    const [text] = yield* scriptsAt(refs.find((ref) => ref.name === name).commit)(repository)
    return text
  }

export const listing = (...prefixes) =>
  function* (repository) {
    return yield* repository.listRefs(prefixes)
  }

/** A host that closes with the test. */
export const hostFor = async (options) => {
  const host = await startGitHost(options)
  onTestFinished(host.close)
  return host
}

export const packet = (text) => `${(Buffer.byteLength(text) + 4).toString(16).padStart(4, "0")}${text}`

/** An interceptor that answers the requests whose body passes `test` with these bytes. */
export const answerTo = (test, body) => (request, response) => {
  if (!test(request.body.toString())) return false
  response.writeHead(200, { "content-type": "application/x-git-upload-pack-result" }).end(body)
  return true
}
