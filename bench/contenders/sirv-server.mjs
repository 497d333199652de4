// JavaScript, so that it runs on bare Node as the built CLI does, with no loader.
import { createServer } from "node:http"
import sirv from "sirv"

const [port, root] = process.argv.slice(2)

createServer(sirv(root, { etag: true })).listen(Number(port), "127.0.0.1")
