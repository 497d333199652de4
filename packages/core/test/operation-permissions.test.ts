import { Maintenance } from "@get-installer/core"
import { currentActor } from "@get-installer/core/host"
import { Effect } from "effect"
import { expect, it } from "vitest"
import { startCore } from "./harness.js"

// The least role, and whether a caller that is limited to a path is let in. Only additions belong here.
const released = {
  "viewer, within a path": "show list script runs deliveries history diff stats export identity status",
  "publisher, within a path": "sync syncAll publish rollback promote reject preview",
  "admin, within a path": "add edit remove revoke apply browse",
  "admin, with no path": `webhook rotateWebhook removeWebhook prune createAccount editAccount removeAccount listAccounts
    createToken revokeToken listTokens verify audit backup changeSecret restore setSigningToken`,
}

it("lets in the callers that it always has, to every operation", async () => {
  const { installer, run } = await startCore()
  const found = {}
  for (const [name, operation] of Object.entries({ ...installer, ...(await run(Maintenance)) })) {
    // No operation takes this input, so a caller who is let in is told that, and nothing runs.
    const admits = async (role, path) => {
      const { code } = await run(
        Effect.locally(operation(null), currentActor, { name: "ci", role, path, local: false }),
      )
      expect(code, name).toBeOneOf(["forbidden", "invalid_input"])
      return code === "invalid_input"
    }
    const roles = ["download", "viewer", "publisher", "admin"]
    const admitted = await Promise.all(roles.map((role) => admits(role, null)))
    expect(admitted, name).toEqual(admitted.toSorted())
    const least = roles[admitted.indexOf(true)]
    found[name] = `${least}, ${(await admits(least, "tool/")) ? "within a path" : "with no path"}`
  }
  const expected = Object.entries(released).flatMap(([who, names]) => names.split(/\s+/).map((name) => [name, who]))
  expect(found).toEqual(Object.fromEntries(expected))
})
