import type { User } from "@get-installer/core"
import type { SignInOptions } from "../../http/sign-in-methods.js"

/** Who a request is from: one of your users, or nothing for a stranger. */
export type Authenticated = User | null | undefined | false

/** Which routes to mount, and where. The published scripts are always among them. */
export interface MountOptions<HostRequest = unknown> extends SignInOptions {
  /** The path that all routes are under, such as `/get`. Default: none, or the one that the host's router took off. */
  readonly prefix?: string | undefined
  /** The pages under `/admin`. They need the installer's `secret`, and an account or `authenticate`. Default: off. */
  readonly admin?: boolean | undefined
  /** The JSON API under `/api/v1`. Default: off. */
  readonly api?: boolean | undefined
  /** The webhooks under `/hooks`. They need the installer's `secret`, and bodies that no parser has read. Default: off. */
  readonly hooks?: boolean | undefined
  /** Runs the syncs that webhooks and schedules ask for, in this process. Default: as `hooks`. */
  readonly jobs?: boolean | undefined
  /** `/healthz` and `/readyz`. Default: off. */
  readonly health?: boolean | undefined
  /** `/metrics`, for Prometheus. It takes an API token that has no path limit, or `metricsToken`. Default: off. */
  readonly metrics?: boolean | undefined
  /** A Bearer token for `/metrics` alone, which works while the catalog is down. Default: none. */
  readonly metricsToken?: string | undefined
  /** The address shown in commands, with the prefix: `https://example.com/get`. Default: the installer's. */
  readonly publicUrl?: string | undefined
  /** Whose `X-Forwarded-*` headers count: addresses, networks, `loopback`, `private` or `none`. Default: `loopback`. */
  readonly trustedProxies?: ReadonlyArray<string> | undefined
  /** Memory for scripts and their compressed forms; 64 MiB by default. What doesn't fit is read for each request. */
  readonly memoryCacheBytes?: number | undefined
  /** Leaves unknown paths of scripts to the host, whose error page may then be piped into a shell. Default: off. */
  readonly passUnknownScripts?: boolean | undefined
  /**
   * Your own sign-in, for the pages, the API and private scripts. It gets the request as your server gave it. A throw,
   * a malformed user or 10 seconds without an answer refuse the request. Default: only accounts and API tokens.
   */
  readonly authenticate?: ((request: HostRequest) => Authenticated | PromiseLike<Authenticated>) | undefined
  /** Your sign-in page, in place of ours, such as `/login?next={returnTo}`. It needs `authenticate`. Default: ours. */
  readonly signInUrl?: string | undefined
}

/** The options once they are checked. What `authenticate` gives is checked at each request. */
export interface CheckedOptions extends Omit<MountOptions, "authenticate"> {
  readonly authenticate?: ((request: unknown) => unknown) | undefined
}
