import { writeFileSync } from "node:fs"
import { join } from "node:path"
import { gzipSync } from "node:zlib"
import { createRepository } from "../../test/support/repository.js"
import { caddy } from "../contenders/caddy.js"
import { nginx, shippedNginx } from "../contenders/nginx.js"
import { plainHttp } from "../contenders/plain-http.js"
import { sirv } from "../contenders/sirv.js"
import { installer } from "../harness/installer.js"
import { type Load, makeLoadRig, residentBytes, type Server } from "../harness/load.js"
import { type Group, interleave, type Measure } from "../harness/measure.js"
import { cli } from "../harness/product.js"

const path = "tool/install.sh"
// On shared cores one round can be off by half, and several targets here lie within a tenth of the result.
const rounds = 35

/** A row of the table: one server beside another, and the least ratio to reach. */
type Row = readonly [name: string, ours: Server, theirs: Server, ratio: number]

/** Requests per second for one script on one core, and the memory that it takes. Downloads are counted throughout. */
export const serving: Group = {
  name: "serving",
  needs: ["caddy", "git", "nginx", "taskset", "wrk"],
  run: async (sandbox, { quick }) => {
    const script = installer()
    const folder = sandbox.path("repository")
    const commit = createRepository(folder).commit({ [path]: script })
    const gzipped = gzipSync(script, { level: 9 })
    writeFileSync(join(folder, `${path}.gz`), gzipped)
    // An alias for one host makes the answer depend on the Host header, which is the slower case.
    const aliases = ["/", "127.0.0.1/get/{version}/install.sh"].flatMap((alias) => ["--alias", alias])
    await sandbox.run(cli(sandbox, "add", path, folder, "--ref", "main", "--file", path, ...aliases))

    const rig = await makeLoadRig(sandbox, path, Buffer.from(script))
    const ours = await rig.start("get-installer", (port) => cli(sandbox, "serve", "--port", String(port)))
    const plain = await rig.start("plain node:http", (port) => plainHttp(port, join(folder, path), ours))
    const staticFile = await rig.start("nginx", (port) => nginx(sandbox, port, folder))
    const caddyFiles = await rig.start("Caddy", (port) => caddy(sandbox, port, folder))
    const proxy = await rig.start("proxy", (port) => shippedNginx(sandbox, port, ours.url, false))
    const cache = await rig.start("cache", (port) => shippedNginx(sandbox, port, ours.url, true))
    const sirvFiles = await rig.start("sirv", (port) => sirv(port, folder))
    const gzipOn = await rig.start("nginx, gzip on", (port) => nginx(sandbox, port, folder, "gzip on; gzip_types *;"))
    const gzipStatic = await rig.start("nginx, gzip_static", (port) => nginx(sandbox, port, folder, "gzip_static on;"))
    const megabytes = (server: Server): Array<number> => [residentBytes(server) / 1e6]
    const [idle, plainIdle] = [megabytes(ours), megabytes(plain)]

    const race = async (rows: ReadonlyArray<Row>, load: Load = {}): Promise<Array<Measure>> => {
      const contenders = [...new Set(rows.flatMap(([, one, other]) => [one, other]))]
      const rates = await interleave(contenders, quick ? 1 : rounds, (server) => rig.requestsPerSecond(server, 1, load))
      return rows.map(([name, one, other, ratio]) => ({
        name,
        beside: other === ours ? "the plain URL" : other.name,
        unit: "requests/s",
        ours: rates(one),
        theirs: rates(other),
        target: { is: ">=", ratio },
      }))
    }
    const field = (name: string, toNginx: number): Array<Row> => [
      [name, ours, plain, 0.9],
      [name, ours, staticFile, toNginx],
      [name, ours, caddyFiles, 1],
      [name, ours, sirvFiles, 1],
    ]
    const at = (other: string): Server => ({ ...ours, url: ours.url.replace(path, other) })
    const unknown: Server = { ...ours, paths: { pattern: "/unknown-%d/install.sh", status: 404 } }
    const measures = [
      ...(await race([
        ...field("23 KB, keep-alive", 0.65),
        ["The same at an alias", at(""), plain, 0.9],
        ["The same at a pinned URL", at(`tool/@${commit.slice(0, 7)}/install.sh`), ours, 0.95],
        ["The same at a pinned URL under an alias", at(`get/${commit.slice(0, 7)}/install.sh`), ours, 0.9],
        ["Unknown paths, all different", unknown, ours, 1],
      ])),
      ...(await race(
        [
          ...field("23 KB, a new connection each time", 0.5),
          ["The same through deploy/nginx.conf", proxy, staticFile, 0],
          ["The same with its cache on", cache, staticFile, 0.9],
        ],
        { header: "Connection: close" },
      )),
      ...(await race(
        [
          ["Clients that ask for gzip", ours, gzipOn, 5],
          ["Clients that ask for gzip", ours, gzipStatic, 0],
        ],
        { header: "Accept-Encoding: gzip", bodySize: [gzipped.length, script.length / 2] },
      )),
    ]

    const loaded = megabytes(ours)
    await rig.requestsPerSecond(unknown, quick ? 1 : 10)
    const memory = (
      name: string,
      beside: string,
      own: Array<number>,
      theirs: Array<number>,
      ratio: number,
    ): Measure => ({
      ...{ name, beside, unit: "MB", ours: own, theirs },
      target: { is: "<=", ratio },
    })
    return [
      ...measures,
      memory("Memory after 10 s more of unknown paths", "before them", megabytes(ours), loaded, 1.05),
      memory("Idle memory", plain.name, idle, plainIdle, 2.5),
    ]
  },
}
