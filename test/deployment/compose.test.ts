import { readdirSync, readFileSync, writeFileSync } from "node:fs"
import { join } from "node:path"
import { expect, it } from "vitest"
import { parse } from "yaml"
import { tempFolder } from "../support/folders.js"
import { start } from "../support/program.js"
import { describeWith } from "../support/requires.js"

const root = join(import.meta.dirname, "../..")
const replicas = "examples/replicas/compose.yaml"

// So that a developer's own .env changes nothing.
const noSettings = join(tempFolder(), "empty.env")
writeFileSync(noSettings, "")

const validate = (file, env) =>
  start("docker-compose", ["--env-file", noSettings, "--file", join(root, file), "config"], {
    env: { PATH: process.env.PATH, ...env },
  }).ended

const configOf = async (file, env = {}) => {
  const { code, stdout, stderr } = await validate(file, env)
  expect(code, stderr).toBe(0)
  return parse(stdout)
}

describeWith(["docker-compose"], "the Compose files", () => {
  it("run one container on port 8080 with a named volume, and set nothing, least of all a secret", async () => {
    const { services, volumes } = await configOf("compose.yaml")
    expect(Object.keys(services)).toEqual(["app"])
    expect(services.app).toMatchObject({
      build: { context: root },
      ports: [{ published: 8080, target: 8080 }],
      volumes: ["data:/data:rw"],
    })
    expect(volumes).toEqual({ data: {} })
    expect(Object.values(services.app.environment).join("")).toBe("")
  })

  it("publish HTTP_PORT, and pass a given secret on", async () => {
    const { app } = (await configOf("compose.yaml", { HTTP_PORT: "9000", APP_SECRET: "given" })).services
    expect(app.ports).toEqual([{ published: 9000, target: 8080 }])
    expect(app.environment).not.toHaveProperty("HTTP_PORT")
    expect(app.environment.APP_SECRET).toBe("given")
  })

  it("mount the source for development, with modules and data of the container's own", async () => {
    const { dev } = (await configOf("compose.dev.yaml")).services
    expect(dev.volumes).toEqual([`${root}:/src:rw`, "dev-modules:/src/node_modules:rw", "dev-data:/data:rw"])
    expect(dev.ports).toEqual(["127.0.0.1:8080:8080/tcp"])
    const stages = readFileSync(join(root, "Dockerfile"), "utf8").split(/^FROM \S+ AS /m)
    expect(stages.find((stage) => stage.startsWith(`${dev.build.target}\n`))).toContain('"scripts/dev.mjs"')
  })

  it("take Coolify's domain and secret, trust its proxy, and publish no port", async () => {
    const generated = { SERVICE_URL_APP_8080: "https://former.example.com:8080", SERVICE_PASSWORD_64_APP: "generated" }
    const { services, volumes } = await configOf("compose.coolify.yaml", generated)
    expect(Object.keys(services)).toEqual(["app"])
    expect(services.app).not.toHaveProperty("ports")
    expect(services.app.volumes).toEqual(["data:/data:rw"])
    expect(volumes).toEqual({ data: {} })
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
    expect({ code, stderr }).toEqual({ code: 1, stderr: expect.stringContaining("Missing mandatory value") })
  })

  it("are all checked here", () => {
    const files = readdirSync(root).filter((name) => /^compose\..*ya?ml$/.test(name))
    expect(files.toSorted()).toEqual(["compose.coolify.yaml", "compose.dev.yaml", "compose.yaml"])
  })
})
