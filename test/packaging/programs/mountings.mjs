// Starts one server for each way of mounting, and one that reports on them.
import { once } from "node:events"
import { createServer } from "node:http"
import fastifyExpress from "@fastify/express"
import middie from "@fastify/middie"
import { nodeListener, webHandler } from "@get-installer/http-server"
import { createAdaptorServer } from "@hono/node-server"
import { bodyParser } from "@koa/bodyparser"
import express from "express"
import Fastify from "fastify"
import { Hono } from "hono"
import Koa from "koa"
import mount from "koa-mount"
import { prepare } from "./given.js"

const prefix = "/get"
const userOf = (cookie = "") => cookie.includes("user=ada") && { name: "ada", role: "admin" }
const byHeader = ({ headers }) => userOf(headers.get?.("cookie") ?? headers.cookie)
const all = { admin: true, api: true, hooks: true, authenticate: byHeader }
const keepRaw = (request, _, bytes) => Object.assign(request, { rawBody: bytes })
const honoParser = async (c, next) => {
  if (c.req.method === "POST") await (/json/.test(c.req.header("content-type")) ? c.req.json() : c.req.parseBody())
  await next()
}
const hijacking = (listener) => (request, reply) => void listener(request.raw, reply.hijack().raw)

const ways = {
  "Express, stripped, with the user on its request": async (node) =>
    express()
      .use((request, _, next) => next(void Object.assign(request, { user: byHeader(request) })))
      .use(prefix, await node({ authenticate: (request) => request.user })),
  "Express, behind express.raw": async (node) => express().use(express.raw({ type: "*/*" }), await node({ prefix })),
  "Express, behind parsers that keep rawBody": async (node) =>
    express().use(express.json({ verify: keepRaw }), express.urlencoded(), await node({ prefix })),
  "Express, behind express.json": async (node) =>
    express().use(express.json(), express.urlencoded(), await node({ prefix })),
  "Fastify, middie, stripped": async (node) => (await Fastify().register(middie)).use(prefix, await node()),
  "Fastify, middie, stripped and with the prefix": async (node) =>
    (await Fastify().register(middie)).use(prefix, await node({ prefix })),
  "Fastify, @fastify/express": async (node) => (await Fastify().register(fastifyExpress)).use(prefix, await node()),
  "Fastify, a hijacked route with no parsers": async (node) => {
    const app = Fastify()
    app.removeAllContentTypeParsers()
    app.addContentTypeParser("*", (_, __, done) => done(null))
    return app.all("/get/*", hijacking(await node({ prefix })))
  },
  "Fastify, a hijacked route": async (node) => Fastify().all("/get/*", hijacking(await node({ prefix }))),
  "Fastify, a route with no prefix": async (node) => Fastify().all("/get/*", await node()),
  "Koa, koa-mount, with the user in its state": async (node) =>
    new Koa()
      .use((ctx, next) => next(Object.assign(ctx.state, { user: byHeader(ctx) })))
      .use(mount(prefix, await node({ authenticate: (ctx) => ctx.state.user }))),
  "Koa, behind its parser": async (node) => new Koa().use(bodyParser()).use(await node({ prefix })),
  "Koa, not waiting": async (node) => {
    const listener = await node({ prefix })
    return new Koa().use((ctx) => listener(ctx.req, ctx.res))
  },
  "Koa, stripped without a record": async (node) => {
    const listener = await node({ prefix })
    return new Koa().use(mount(prefix, (ctx) => listener(ctx.req, ctx.res)))
  },
  "Hono, app.mount": async (_, web) => new Hono().mount(prefix, await web()),
  "Hono, behind parsers, with its context": async (_, web) =>
    new Hono().use(honoParser).use(await web({ prefix, authenticate: (c) => userOf(c.req.header("cookie")) })),
}

const listen = async (app) => {
  if (app.addHook) return app.listen({ port: 0, host: "127.0.0.1" })
  const server = (app instanceof Hono ? createAdaptorServer(app) : app).listen(0, "127.0.0.1")
  await once(server, "listening")
  return `http://127.0.0.1:${server.address().port}`
}

const mounted = {}
for (const [index, name] of process.argv.slice(3).entries()) {
  const { app, ...given } = await import(`./manual-${index}.js`)
  if (app instanceof Koa) app.use((ctx) => Object.assign(ctx, { body: "the host's own" }))
  else app.get("/get/about", (first, reply) => first.text?.("the host's own") ?? reply.send("the host's own"))
  mounted[name] = { ...given, url: await listen(app) }
}
for (const [name, build] of Object.entries(ways)) {
  const given = await prepare()
  const [node, web] = [nodeListener, webHandler].map((make) => (more) => make(given.installer, { ...all, ...more }))
  mounted[name] = { ...given, url: await listen(await build(node, web)) }
}

const report = {}
for (const [name, { installer, logged, url }] of Object.entries(mounted)) {
  const { token } = await installer.createToken({ name: "ci", role: "admin" })
  if (/^\w+$/.test(name)) await installer.createAccount({ username: "ada", password: "correct horse" })
  report[name] = { url, logged, token, webhook: await installer.webhook("install.sh") }
}
console.log(`Serving at ${await listen(createServer((_, response) => response.end(JSON.stringify(report))))}`)
