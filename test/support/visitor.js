import { once } from "node:events"
import { get } from "node:http"
import { buffer } from "node:stream/consumers"

/** Gets a URL. Unlike `fetch`, this sends the `host` header that it is given. */
export const visit = async (url, headers = {}) => {
  const [response] = await once(get(url, { headers, agent: false }), "response")
  return { status: response.statusCode, body: await buffer(response) }
}

const cookiesOf = (response) =>
  response.headers
    .getSetCookie()
    .map((cookie) => cookie.split(";", 1)[0])
    .join("; ")

/** Fills in a server's sign-in form. Gives the answer's `status`, 303 when it worked, and the `cookie` to send next. */
export const signIn = async (url, username, password) => {
  const form = await fetch(`${url}/admin/login`)
  const body = new URLSearchParams({ username, password })
  for (const [, name, value] of (await form.text()).matchAll(/type="hidden" name="(.*?)" value="(.*?)"/g)) {
    body.set(name, value)
  }
  const headers = { cookie: cookiesOf(form) }
  const answer = await fetch(form.url, { method: "POST", body, headers, redirect: "manual" })
  await answer.arrayBuffer()
  return { status: answer.status, cookie: cookiesOf(answer) }
}
