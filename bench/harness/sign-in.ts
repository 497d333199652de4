const cookiesOf = (response: Response): string =>
  response.headers
    .getSetCookie()
    .map((cookie) => cookie.split(";", 1)[0])
    .join("; ")

/** Fills in the sign-in form as a browser would. */
export const postSignIn = async (
  url: string,
  account: Readonly<Record<string, string>>,
  headers = {},
): Promise<Response> => {
  const form = await fetch(`${url}/admin/login`)
  const body = new URLSearchParams(account)
  for (const [, name = "", value = ""] of (await form.text()).matchAll(/type="hidden" name="(.*?)" value="(.*?)"/g)) {
    body.set(name, value)
  }
  const answer = await fetch(form.url, {
    method: "POST",
    body,
    headers: { ...headers, cookie: cookiesOf(form) },
    redirect: "manual",
  })
  await answer.arrayBuffer()
  return answer
}

/** Signs in, and gives the `Cookie` header that follows. */
export const signIn = async (url: string, account: Readonly<Record<string, string>>): Promise<string> => {
  const answer = await postSignIn(url, account)
  if (answer.status !== 303) throw new Error(`Signing in gave ${answer.status}.`)
  return cookiesOf(answer)
}
