import { createHash, randomUUID, timingSafeEqual } from "node:crypto"
import { sqliteCatalog } from "@get-installer/catalog-sql"
import { createInstaller } from "@get-installer/core"
import { gitSource } from "@get-installer/git"
import { nodeListener } from "@get-installer/http-server"
import { fsStore } from "@get-installer/storage-fs"
import Fastify from "fastify"

const [port = "3000", data = "data"] = process.argv.slice(2)
const { APP_SECRET, PASSWORD } = process.env
if (!APP_SECRET || !PASSWORD) throw new Error("Set APP_SECRET and PASSWORD, as this example's README shows.")

// Your rule: no script may call sudo.
const beforePublish = ({ bytes }) => {
  const lines = new TextDecoder().decode(bytes).split("\n")
  const index = lines.findIndex((line) => !/^\s*#/.test(line) && /(?<![\w-])sudo(?![\w-])/.test(line))
  if (index >= 0) return { refuse: `Line ${index + 1} calls sudo.` }
}

const installer = await createInstaller({
  catalog: sqliteCatalog({ file: `${data}/app.db` }),
  store: fsStore({ directory: `${data}/cache` }),
  git: gitSource(),
  secret: APP_SECRET,
  beforePublish,
})

// Your users and sessions.
const roles = new Map([
  ["admin", "admin"],
  ["customer", "download"],
])
const sessions = new Map()
const sessionOf = (request) => /(?:^|; )session=([\w-]+)/.exec(request.headers.cookie ?? "")?.[1]
const digest = (text) => createHash("sha256").update(text).digest()

const app = Fastify()
app.addHook(
  "onRequest",
  await nodeListener(installer, {
    prefix: "/get",
    admin: true,
    api: true,
    hooks: true,
    authenticate: (request) => sessions.get(sessionOf(request)),
    signInUrl: "/login?next={returnTo}",
  }),
)

// The rest of your site.
app.addContentTypeParser("application/x-www-form-urlencoded", { parseAs: "string" }, (_, body, done) =>
  done(null, new URLSearchParams(body)),
)
const page = (reply, title, body) =>
  reply.type("text/html").send(`<!doctype html><html lang="en"><title>${title}</title><h1>${title}</h1>${body}`)
const signInForm = `<form method="post">
  <label>Name <input name="name"></label> <label>Password <input name="password" type="password"></label>
  <button>Sign in</button></form>`

app.get("/", (request, reply) => {
  const signOut = sessions.has(sessionOf(request))
    ? '<form method="post" action="/logout"><button>Sign out</button></form>'
    : ""
  return page(reply, "Your site", `<a href="/get/admin">Installers</a>${signOut}`)
})
app.get("/login", (_, reply) => page(reply, "Sign in to your site", signInForm))
app.post("/login", (request, reply) => {
  const form = new URLSearchParams(request.body)
  const name = form.get("name")
  if (!roles.has(name) || !timingSafeEqual(digest(form.get("password") ?? ""), digest(PASSWORD))) {
    return page(reply.code(401), "Wrong name or password", signInForm)
  }
  const session = randomUUID()
  sessions.set(session, { name, role: roles.get(name) })
  const { next } = request.query
  return reply
    .header("set-cookie", `session=${session}; Path=/; HttpOnly; SameSite=Lax`)
    .redirect(typeof next === "string" && /^\/get\/[!-~]*$/.test(next) ? next : "/", 303)
})
app.post("/logout", (request, reply) => {
  sessions.delete(sessionOf(request))
  return reply.redirect("/", 303)
})

app.addHook("onClose", () => installer.close())
console.log(`Serving at ${await app.listen({ port: Number(port), host: "127.0.0.1" })}`)
for (const signal of ["SIGINT", "SIGTERM"]) process.once(signal, () => app.close())
