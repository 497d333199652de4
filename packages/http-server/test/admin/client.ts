const entities = { amp: "&", lt: "<", gt: ">", quot: '"', "#39": "'" }
const unescaped = (markup) => markup.replace(/&(amp|lt|gt|quot|#39);/g, (_, name) => entities[name])
const attribute = (tag, name) => {
  const value = new RegExp(`\\s${name}="([^"]*)"`).exec(tag)?.[1]
  return value && unescaped(value)
}

/** What a browser would send of a form that nobody has touched. */
const fieldsOf = (markup) =>
  Object.fromEntries(
    (markup.match(/<input[^>]*>/g) ?? [])
      .filter((tag) => attribute(tag, "name") && (attribute(tag, "type") !== "checkbox" || /\schecked/.test(tag)))
      .map((tag) => [attribute(tag, "name"), attribute(tag, "value") ?? ""]),
  )

const pageOf = async (response, path) => {
  const markup = await response.text()
  return {
    path,
    markup,
    status: response.status,
    headers: response.headers,
    location: response.headers.get("location"),
    text: unescaped(markup.replace(/<[^>]*>/g, "")).replace(/\s+/g, " "),
    forms: [...markup.matchAll(/(<form[^>]*method="post"[^>]*>)(.*?)<\/form>/gs)].map(([, tag, inside]) => ({
      action: attribute(tag, "action"),
      fields: fieldsOf(inside),
    })),
    errorOf: (name) => unescaped(new RegExp(`id="${name}-error">([^<]*)`).exec(markup)?.[1] ?? ""),
  }
}

/** A plain HTTP client with a cookie jar. `headers` go with each request; `transport` stands in for `fetch`. */
export const makeClient = (origin, { headers = {}, transport = fetch } = {}) => {
  const jar = new Map()
  const setCookies = []

  /** One request: a post if there are fields. */
  const send = async (path, fields, more = {}) => {
    const cookie = [...jar].map((pair) => pair.join("=")).join("; ")
    const sent = Object.entries(fields ?? {}).filter(([, value]) => value !== undefined)
    const response = await transport(
      new Request(origin + path, {
        ...(fields && { method: "POST", body: new URLSearchParams(sent) }),
        redirect: "manual",
        ...more,
        headers: { cookie, ...headers, ...more.headers },
      }),
    )
    for (const line of response.headers.getSetCookie()) {
      setCookies.push(line)
      const [, name, value] = /^([^=]+)=([^;]*)/.exec(line)
      if (line.includes("Max-Age=0")) jar.delete(name)
      else jar.set(name, value)
    }
    return pageOf(response, path)
  }

  /** A request, and the redirects after it. */
  const open = async (...request) => {
    const page = await send(...request)
    return page.location === null ? page : open(page.location)
  }

  /** Opens a page, and posts a form of it with some fields changed: the first, or the one with this action. */
  const submit = async (path, changes = {}, action = undefined) => {
    const form = (await open(path)).forms.find((found) => action === undefined || found.action === action)
    return open(form.action, { ...form.fields, ...changes })
  }

  const csrfToken = async () => (await open("/admin")).forms[0].fields._csrf

  return { jar, setCookies, headers, send, open, submit, csrfToken }
}
