import { once } from "node:events"
import { createServer } from "node:http"
import { text } from "node:stream/consumers"
import { expect, it, onTestFinished } from "vitest"
import { hostedRepository, script } from "./support/hosted.js"
import { eventually, installation } from "./support/program.js"

it("keeps notifications through a crash, and has another process send them in order", async () => {
  const receiver = { isUp: false, refused: [], taken: [] }
  const server = createServer(async (request, response) => {
    const { isUp } = receiver
    receiver[isUp ? "taken" : "refused"].push(JSON.parse(await text(request)))
    response.writeHead(isUp ? 200 : 503).end()
  })
  await once(server.listen(0, "127.0.0.1"), "listening")
  onTestFinished(() => server.close().closeAllConnections())
  const app = installation({ APP_NOTIFY_URL: `http://127.0.0.1:${server.address().port}` })
  const repository = await hostedRepository()

  const adding = app.launch("add", "install.sh", repository.url)
  await eventually(() => expect(receiver.refused).not.toEqual([]))
  adding.child.kill("SIGKILL")
  await adding.ended
  repository.commit({ "install.sh": script("two") })
  expect(await app.run("sync", "install.sh")).toMatchObject({
    code: 0,
    stderr: expect.stringContaining("They are kept"),
  })

  receiver.isUp = true
  await app.serve()
  await eventually(() => expect(receiver.taken.map(({ version }) => version.number)).toEqual([1, 2]))
  expect(receiver.taken[0].id).toBe(receiver.refused[0].id)
})
