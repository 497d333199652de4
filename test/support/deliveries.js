import { createHmac } from "node:crypto"

const hmac = (secret, text, algorithm = "sha256") => createHmac(algorithm, secret).update(text).digest("hex")

// Spaced, and with characters that a form encodes, so that only the very bytes that were sent pass.
const push = JSON.stringify({ ref: "refs/heads/main", commits: [{ message: "é + 100% & more" }] }, null, 2)
const asJson = (json) => ({ body: json, type: "application/json" })
const asForm = (json) => ({
  body: String(new URLSearchParams({ payload: json })),
  type: "application/x-www-form-urlencoded",
})

const hubHeaders = (secret, signed) => ({
  "x-github-event": "push",
  "x-hub-signature": `sha1=${hmac(secret, signed, "sha1")}`,
  "x-hub-signature-256": `sha256=${hmac(secret, signed)}`,
})
const giteaHeaders = (secret, json) => ({
  ...hubHeaders(secret, json),
  "x-gitea-event": "push",
  "x-gitea-signature": hmac(secret, json),
})
const forgejoHeaders = (secret, json) => ({
  ...giteaHeaders(secret, json),
  "x-forgejo-event": "push",
  "x-forgejo-signature": hmac(secret, json),
})

/** Each provider's push in each of its modes, as `{ body, type, headers }`. */
export const forms = {
  github: (secret, json = push) => ({ ...asJson(json), headers: hubHeaders(secret, json) }),
  "github form": (secret, json = push) => ({ ...asForm(json), headers: hubHeaders(secret, asForm(json).body) }),
  gitlab: (secret, json = push) => ({
    ...asJson(json),
    headers: { "x-gitlab-event": "Push Hook", "x-gitlab-token": secret },
  }),
  gitea: (secret, json = push) => ({ ...asJson(json), headers: giteaHeaders(secret, json) }),
  "gitea form": (secret, json = push) => ({ ...asForm(json), headers: giteaHeaders(secret, json) }),
  forgejo: (secret, json = push) => ({ ...asJson(json), headers: forgejoHeaders(secret, json) }),
  "forgejo form": (secret, json = push) => ({ ...asForm(json), headers: forgejoHeaders(secret, json) }),
  bitbucket: (secret, json = push) => ({
    ...asJson(json),
    headers: { "x-event-key": "repo:push", "x-hub-signature": `sha256=${hmac(secret, json)}` },
  }),
}

/** Posts a delivery, and gives the status. */
export const deliver = async (url, { body, type, headers }) => {
  const response = await fetch(url, { method: "POST", body, headers: { "content-type": type, ...headers } })
  await response.arrayBuffer()
  return response.status
}
