import { cli } from "./product.js"
import type { Command, Sandbox } from "./sandbox.js"

/** Posts to a running server's API, and gives the JSON that it answers. */
export type Post = (url: string, path: string, body?: object) => Promise<string>

/** Makes an admin token in the catalog that `env` names. */
export const makePost = async (sandbox: Sandbox, env?: Command["env"]): Promise<Post> => {
  const create = cli(sandbox, "token", "create", "bench")
  const token = (await sandbox.run({ ...create, env: env ?? create.env ?? {} })).trim()
  return async (url, path, body = {}) => {
    const headers = { authorization: `Bearer ${token}`, "content-type": "application/json" }
    const response = await fetch(new URL(`/api/v1${path}`, url), {
      method: "POST",
      headers,
      body: JSON.stringify(body),
    })
    const text = await response.text()
    if (!response.ok || text.includes('"outcome":"failed"')) throw new Error(`POST ${path} gave ${text}`)
    return text
  }
}
