import type { Health, SyncSummary } from "@get-installer/core/host"
import { type Counts, durationBoundsMs, routeKinds, slots, statusLimit, syncOutcomes } from "./counters.js"

/** All that one scrape shows. */
interface Readings {
  readonly counts: Counts
  readonly health: Health
  /** Undefined when the catalog did not answer. */
  readonly summary: SyncSummary | undefined
  readonly now: number
}

/** What follows the family's name, and the value. */
type Sample = readonly [string, number]

const family = (name: string, type: string, help: string, samples: ReadonlyArray<Sample>): ReadonlyArray<string> => [
  `# HELP get_installer_${name} ${help}`,
  `# TYPE get_installer_${name} ${type}`,
  ...samples.map(([rest, value]) => `get_installer_${name}${rest} ${value}`),
]

const single = (value: number | undefined): ReadonlyArray<Sample> => (value === undefined ? [] : [["", value]])

// Prometheus sees no increase in a series that first appears above zero, and alerts are written for these.
const statusesAlwaysShown = [200, 404, 500, 503]

/** The readings in Prometheus's text format. */
export const exposition = ({ counts, health, summary, now }: Readings): string => {
  const at = (slot: number): number => counts[slot] ?? 0
  const kinds = Object.entries(routeKinds)
  const requests = kinds.flatMap(([route, kind]) =>
    Array.from({ length: statusLimit }, (_, status) => ({
      status,
      n: at(slots.requests + kind * statusLimit + status),
    }))
      .filter(({ status, n }) => n > 0 || statusesAlwaysShown.includes(status))
      .map(({ status, n }): Sample => [`{route="${route}",status="${status}"}`, n]),
  )
  const bytes = kinds.map(([route, kind]): Sample => [`{route="${route}"}`, at(slots.bytes + kind)])
  const syncs = Object.entries(syncOutcomes).map(([name, n]): Sample => [`{outcome="${name}"}`, at(slots.syncs + n)])
  const syncsWithin = (buckets: number): number =>
    counts.slice(slots.durations, slots.durations + buckets).reduce((sum, n) => sum + n, 0)
  const durations: ReadonlyArray<Sample> = [
    ...durationBoundsMs.map(
      (ms, index): Sample => [`_bucket{le="${Number.isFinite(ms) ? ms / 1000 : "+Inf"}"}`, syncsWithin(index + 1)],
    ),
    ["_sum", at(slots.syncMs) / 1000],
    ["_count", syncsWithin(durationBoundsMs.length)],
  ]
  const ageOf = (time: string | null | undefined): number | undefined =>
    time ? Math.max(now - Date.parse(time), 0) / 1000 : undefined
  const [age, check] = [ageOf(summary?.lastSuccessAt), summary?.lastCheck]
  const isCatalogUp = health.catalog === null && summary !== undefined
  return [
    ...family("http_requests_total", "counter", "Requests answered, by kind of route and status.", requests),
    ...family("http_response_bytes_total", "counter", "Bytes in the bodies of responses.", bytes),
    ...family("cache_hits_total", "counter", "Scripts served from memory.", single(at(slots.cacheHits))),
    ...family("cache_misses_total", "counter", "Scripts first read or compressed.", single(at(slots.cacheMisses))),
    ...family("syncs_total", "counter", "Syncs that this server ran, by outcome.", syncs),
    ...family("sync_duration_seconds", "histogram", "How long this server's syncs took.", durations),
    ...family("last_successful_sync_age_seconds", "gauge", "Time since any mapping was synced.", single(age)),
    ...family("active_mappings", "gauge", "Mappings that are active.", single(summary?.activeMappings)),
    ...family("failing_mappings", "gauge", "Active mappings whose last sync failed.", single(summary?.failingMappings)),
    ...family("verify_faults", "gauge", "Faults that the last scheduled verify found.", single(check?.faults.length)),
    ...family("last_verify_age_seconds", "gauge", "Time since the last scheduled verify.", single(ageOf(check?.at))),
    ...family("catalog_up", "gauge", "Whether the catalog can be read.", single(Number(isCatalogUp))),
    ...family(
      "catalog_writable",
      "gauge",
      "Whether the catalog takes writes.",
      single(Number(isCatalogUp && !health.writing)),
    ),
    ...family(
      "store_up",
      "gauge",
      "Whether the store can be read, and has its scripts.",
      single(Number(health.store === null)),
    ),
    ...family(
      "secret_ok",
      "gauge",
      "Whether this server's APP_SECRET is the catalog's.",
      single(isCatalogUp ? Number(!health.secret) : undefined),
    ),
    "",
  ].join("\n")
}
