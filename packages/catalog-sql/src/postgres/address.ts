import type { ClientConfig } from "pg"
import { parse, toClientConfig } from "pg-connection-string"
import type { Host, SplitAddress } from "./hosts.js"

/** How to reach one server. */
export interface Server {
  /** For messages. */
  readonly shown: string
  readonly config: ClientConfig
  /** Whether it will do if it offers no TLS. */
  readonly isTlsOptional: boolean
  /** Whether it must prove that it knows the password, over this very TLS connection. */
  readonly mustBind: boolean
  /** Whether it is passed over while it is read-only. */
  readonly mustWrite: boolean
}

/** How to reach a database. */
export interface Address {
  /** For messages: without credentials or options. */
  readonly shown: string
  readonly servers: ReadonlyArray<Server>
}

const sslModes = ["disable", "allow", "prefer", "require", "verify-ca", "verify-full"]

// The driver passes over these of psql's options, and would so reach another server, or check less than was asked.
const unsupported = ["hostaddr", "service", "sslcrl", "sslcrldir", "require_auth", "requirepeer"]

const oneOf = (name: string, value: string, choices: ReadonlyArray<string>): string => {
  if (!choices.includes(value)) throw new Error(`${name} must be one of ${choices.join(", ")}`)
  return value
}

const refuseUnsupported = (options: URLSearchParams): void => {
  const name = unsupported.find((option) => options.get(option))
  if (name !== undefined) throw new Error(`the option ${name} is not supported. Take it out`)
  if (options.get("gssencmode") === "require") throw new Error("gssencmode=require is not supported. Use sslmode")
}

const hostsOf = ({ hosts, url: { searchParams: options } }: SplitAddress): ReadonlyArray<Host> => {
  const names = (options.get("host") || undefined)?.split(",") ?? hosts.map(({ name }) => name)
  const ports = (options.get("port") || undefined)?.split(",") ?? hosts.map(({ port }) => port)
  if (ports.length !== 1 && ports.length !== names.length) throw new Error("give one port, or one for each host")
  if (!ports.every((port) => /^\d*$/.test(port) && Number(port) <= 65_535))
    throw new Error("port must be a number up to 65535")
  return names.map((name, index) => ({ name, port: ports[index] ?? ports[0] ?? "" }))
}

/** The driver's settings but for the host, with the meaning that `sslmode` has for psql. */
const sharedConfig = (given: URL): { readonly config: ClientConfig; readonly mode: string } => {
  const url = new URL(given)
  const options = url.searchParams
  const trustsSystem = options.get("sslrootcert") === "system"
  if (trustsSystem) options.delete("sslrootcert")
  const unnamed = trustsSystem || ["true", "1"].includes(options.get("ssl") ?? "") ? "verify-full" : undefined
  const mode = oneOf("sslmode", options.get("sslmode") ?? unnamed ?? (process.env.PGSSLMODE || "prefer"), sslModes)
  if (trustsSystem && mode !== "verify-full") throw new Error("sslrootcert=system needs sslmode=verify-full")
  if (mode === "verify-ca" && !options.has("sslrootcert")) throw new Error("sslmode=verify-ca needs sslrootcert=FILE")
  options.set("sslmode", mode === "allow" ? "prefer" : mode)
  for (const name of ["uselibpqcompat", "host", "port"]) options.delete(name)
  // The parser would encode the whole address again for the sake of one bare "%".
  const href = url.href.replace(/%(?![0-9a-f]{2})/gi, "%25")
  const config = toClientConfig(parse(href, { useLibpqCompat: true }))
  if (typeof config.ssl === "object") {
    if (options.get("ssl_min_protocol_version") === "TLSv1.3") config.ssl.minVersion = "TLSv1.3"
    config.ssl.passphrase = options.get("sslpassword") ?? undefined
  }
  return { config: { ...config, database: options.get("dbname") || config.database }, mode }
}

/** Reads a `postgres://` address as psql does. Throws what is wrong with it. */
export const parseAddress = (split: SplitAddress): Address => {
  const { searchParams: options, pathname } = split.url
  refuseUnsupported(options)
  const choice = (name: string, choices: ReadonlyArray<string>, usual: string): string =>
    oneOf(name, options.get(name) ?? usual, choices)
  const binding = choice("channel_binding", ["disable", "prefer", "require"], process.env.PGCHANNELBINDING || "disable")
  const target = choice("target_session_attrs", ["any", "read-write", "primary"], "any")
  const { config, mode } = sharedConfig(split.url)
  const hosts = hostsOf(split)
  const servers = hosts.map(({ name, port }): Server => {
    // As for psql, sslmode does not apply to a socket.
    const tls = name.startsWith("/") ? false : config.ssl
    if (binding === "require" && !tls)
      throw new Error("channel_binding=require needs TLS, so no socket and no sslmode=disable")
    // Without the host, the certificate of a server that is named by its IP address is checked against "localhost".
    const ssl = typeof tls === "object" && name !== "" ? { ...tls, host: name } : tls
    return {
      shown: port === "" ? name : `${name}:${port}`,
      config: {
        ...config,
        host: name || undefined,
        port: Number(port) || undefined,
        ssl,
        enableChannelBinding: binding !== "disable",
      },
      isTlsOptional: mode === "allow" || mode === "prefer",
      mustBind: binding === "require",
      mustWrite: hosts.length > 1 || target !== "any",
    }
  })
  const named = options.get("host")
  return { shown: `postgres://${split.authority}${pathname}${named ? `?host=${named}` : ""}`, servers }
}
