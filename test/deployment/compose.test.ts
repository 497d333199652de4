import { spawnSync } from "node:child_process"
import { readdirSync, readFileSync, writeFileSync } from "node:fs"
import { join } from "node:path"
import { expect, it } from "vitest"
import { parse } from "yaml"
import { tempFolder } from "../support/folders.js"
import { start } from "../support/program.js"
import { describeUnless } from "../support/requires.js"

const root = join(import.meta.dirname, "../..")
const replicas = "examples/replicas/compose.yaml"

// So that a developer's own .env changes nothing.
const noSettings = join(tempFolder(), "empty.env")
writeFileSync(noSettings, "")

// Compose 2 is a program of its own, or a plugin of Docker's.
const isRecent = (command) => {
  const { status, stdout } = spawnSync(command[0], [...command.slice(1), "version", "--short"], { encoding: "utf8" })
  // conda-forge's build gives its version as "dev".
  return status === 0 && !/^v?(1\.|2\.(1?\d|2[0-3])\.)/.test(stdout)
}
const [compose, ...subcommand] = [["docker-compose"], ["docker", "compose"]].find(isRecent) ?? []

const validate = (files, env) =>
  start(
    compose,
    [
      ...subcommand,
      "--env-file",
      noSettings,
      ...[files].flat().flatMap((file) => ["--file", join(root, file)]),
      "config",
    ],
    {
      env: { PATH: process.env.PATH, ...env },
    },
  ).ended

const configOf = async (file, env = {}) => {
  const { code, stdout, stderr } = await validate(file, env)
  expect(code, stderr).toBe(0)
  return parse(stdout)
}

const mounts = ({ volumes }) =>
  volumes.map(({ source, target, read_only }) => `${source}:${target}:${read_only ? "ro" : "rw"}`)
const published = ({ ports }) =>
  ports.map(({ host_ip = "*", published, target }) => `${host_ip}:${published}:${target}`)

const documented = [...readFileSync(join(root, "docs/settings.md"), "utf8").matchAll(/^\| (`[A-Z].*?) \|/gm)].flatMap(
  ([, cell]) => cell.match(/[A-Z][A-Z_\d]+/g),
)
// The image fixes the first three, and the others would have its CLI drive another server.
const notPassed = ["APP_DATA_DIR", "HTTP_HOST", "HTTP_PORT", "GET_INSTALLER_URL", "GET_INSTALLER_TOKEN"]

describeUnless(compose ? [] : ["Docker Compose 2.24"], "the Compose files", () => {
  it.each([
    ["compose.yaml", "app", []],
    ["compose.coolify.yaml", "app", ["APP_SECRET"]],
    [replicas, "app-1", ["DATABASE_URL", "APP_CACHE_DIR", "STORAGE_CREDENTIALS"]],
  ])("pass on every setting in %s", async (file, service, fixed) => {
    const names = documented.filter((name) => ![...notPassed, ...fixed].includes(name))
    const given = Object.fromEntries(names.map((name) => [name, `${name}-value`]))
    expect(names).toContain("APP_NOTIFY_SECRET")
    const { services } = await configOf(file, { ...given, POSTGRES_PASSWORD: "word" })
    expect(services[service].environment).toMatchObject(given)
  })

  it("make a server that only Caddy reaches from a domain, and refuse to without one", async () => {
    const files = ["compose.yaml", "compose.https.yaml"]
    const { app, caddy } = (await configOf(files, { DOMAIN: "get.example.com" })).services
    expect(app).not.toHaveProperty("ports")
    expect(app.environment).toMatchObject({ PUBLIC_URL: "https://get.example.com", APP_TRUSTED_PROXIES: "private" })
    expect(published(caddy)).toEqual(["*:80:80", "*:443:443", "*:443:443"])
    expect(mounts(caddy)).toEqual([`${root}/deploy/Caddyfile:/etc/caddy/Caddyfile:ro`, "certificates:/data:rw"])
    expect(caddy.environment).toEqual({ APP_ADDRESS: "app:8080" })
    expect((await validate(files, {})).stderr).toContain("give the domain")
  })

  it("run one container on port 8080 with a named volume, and set nothing, least of all a secret", async () => {
    const { services, volumes } = await configOf("compose.yaml")
    expect(Object.keys(services)).toEqual(["app"])
    expect(services.app.build.context).toBe(root)
    expect([published(services.app), mounts(services.app)]).toEqual([["*:8080:8080"], ["data:/data:rw"]])
    expect(Object.keys(volumes)).toEqual(["data"])
    expect(Object.values(services.app.environment).join("")).toBe("")
  })

  it("publish HTTP_PORT, and pass a given secret on", async () => {
    const { app } = (await configOf("compose.yaml", { HTTP_PORT: "9000", APP_SECRET: "given" })).services
    expect(published(app)).toEqual(["*:9000:8080"])
    expect(app.environment).not.toHaveProperty("HTTP_PORT")
    expect(app.environment.APP_SECRET).toBe("given")
  })

  it("mount the source for development, with modules and data of the container's own", async () => {
    const { dev } = (await configOf("compose.dev.yaml")).services
    expect(mounts(dev)).toEqual([`${root}:/src:rw`, "dev-modules:/src/node_modules:rw", "dev-data:/data:rw"])
    expect(published(dev)).toEqual(["127.0.0.1:8080:8080"])
    const stages = readFileSync(join(root, "Dockerfile"), "utf8").split(/^FROM \S+ AS /m)
    expect(stages.find((stage) => stage.startsWith(`${dev.build.target}\n`))).toContain('"scripts/dev.mjs"')
  })

  it("take Coolify's domain and secret, trust its proxy, and publish no port", async () => {
    const generated = { SERVICE_URL_APP_8080: "https://former.example.com:8080", SERVICE_PASSWORD_64_APP: "generated" }
    const { services, volumes } = await configOf("compose.coolify.yaml", generated)
    expect(Object.keys(services)).toEqual(["app"])
    expect(services.app).not.toHaveProperty("ports")
    expect(mounts(services.app)).toEqual(["data:/data:rw"])
    expect(Object.keys(volumes)).toEqual(["data"])
    expect(services.app.environment).toMatchObject({
      SERVICE_URL_APP_8080: generated.SERVICE_URL_APP_8080,
      APP_SECRET: "generated",
      APP_TRUSTED_PROXIES: "private",
      PUBLIC_URL: "",
    })
  })

  const secrets = { APP_SECRET: "shared", POSTGRES_PASSWORD: "word", AWS_SECRET_ACCESS_KEY: "key" }
  const settings = { ...secrets, STORAGE_URL: "s3://bucket/prefix", AWS_ACCESS_KEY_ID: "id" }

  it("run two equal replicas on PostgreSQL and S3, reached only through the proxy", async () => {
    const { services } = await configOf(replicas, settings)
    expect(services["app-2"]).toEqual(services["app-1"])
    expect(services["app-1"].build.context).toBe(root)
    expect(services["app-1"].environment).toMatchObject({
      APP_SECRET: "shared",
      DATABASE_URL: "postgres://installer:word@postgres/installer",
      STORAGE_URL: "s3://bucket/prefix",
    })
    expect(services.postgres.environment).toEqual({ POSTGRES_USER: "installer", POSTGRES_PASSWORD: "word" })
    expect(Object.keys(services).filter((name) => services[name].ports)).toEqual(["proxy"])
    expect(readFileSync(join(root, "examples/replicas/Caddyfile"), "utf8")).toContain("app-1:8080 app-2:8080")
  })

  it.each(Object.keys(secrets))("refuse to run replicas without %s", async (name) => {
    const { code, stderr } = await validate(replicas, { ...settings, [name]: "" })
    expect([code === 0, stderr]).toEqual([false, expect.stringContaining(`required variable ${name} is missing`)])
  })

  it("are all checked here", () => {
    const files = readdirSync(root).filter((name) => /^compose\..*ya?ml$/.test(name))
    expect(files.toSorted()).toEqual(["compose.coolify.yaml", "compose.dev.yaml", "compose.https.yaml", "compose.yaml"])
  })
})
