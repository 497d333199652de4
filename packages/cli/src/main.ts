#!/usr/bin/env node
import { createRequire } from "node:module"
import { runProgram } from "./commands/program.js"

// Read here, since this file alone is as deep in the source as it is in the bundle.
const manifest: { readonly version: string } = createRequire(import.meta.url)("../package.json")

await runProgram(process.argv.slice(2), manifest.version)
