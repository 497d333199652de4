// JavaScript, so that it runs on bare Node as the built CLI does, with no loader.
import { readFileSync } from "node:fs"
import { createServer } from "node:http"

const [port, file = "", headersJson = "{}"] = process.argv.slice(2)
const body = readFileSync(file)
const headers = JSON.parse(headersJson)

createServer((_, response) => response.writeHead(200, headers).end(body)).listen(Number(port), "127.0.0.1")
