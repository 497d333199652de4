import { execFileSync } from "node:child_process"
import { cpSync, mkdirSync, readdirSync, readFileSync, statSync } from "node:fs"
import { basename, dirname, join, relative, resolve } from "node:path"
import dockerignore from "@balena/dockerignore"
import { DockerfileParser } from "dockerfile-ast"
import { expect } from "vitest"
import { tempFolder } from "../support/folders.js"
import { start } from "../support/program.js"

/** Who runs every command: the caller, or `nobody` in place of root. */
export const user =
  process.getuid() === 0 ? { uid: 65534, gid: 65534 } : { uid: process.getuid(), gid: process.getgid() }

const handOver = (folder) => execFileSync("chown", ["-hR", `${user.uid}:${user.gid}`, folder])

// These move into a stage's folder. A command that writes to any other absolute path fails, since it is not root.
const imagePaths = /(?<![\w./-])\/(?:src|app|data|usr\/local\/bin)(?![\w.-])/g
const toReachTheRegistry = /^(https?_proxy|no_proxy|NODE_EXTRA_CA_CERTS|npm_config_(registry|cafile))$/i

/** A copy of what `.dockerignore` lets a builder see of `source`. */
export const buildContext = (source) => {
  const rules = dockerignore({ ignorecase: false }).add(readFileSync(join(source, ".dockerignore"), "utf8"))
  const context = tempFolder()
  const copy = (folder) => {
    for (const entry of readdirSync(join(source, folder), { withFileTypes: true })) {
      const path = join(folder, entry.name)
      // An exception can bring back a file from an ignored folder.
      if (entry.isDirectory()) copy(path)
      else if (!rules.ignores(path)) cpSync(join(source, path), join(context, path), { verbatimSymlinks: true })
    }
  }
  copy("")
  return context
}

/** The stages of a Dockerfile, each with its `name`, its `base` and its `instructions`. */
export const stagesOf = (file) => {
  const stages = []
  for (const line of DockerfileParser.parse(readFileSync(file, "utf8")).getInstructions()) {
    if (line.getKeyword() !== "FROM") stages.at(-1).instructions.push(line)
    else stages.push({ name: line.getBuildStage(), base: line.getImage(), instructions: [] })
  }
  return stages
}

const wordsOf = (line) => line.getArguments().map((word) => word.getValue())
// Only the exec form parses, and only it leaves no shell between a signal and the program.
const execForm = (words) => JSON.parse(words.join(" "))

const emptyImage = (buildEnv) => {
  const root = tempFolder()
  mkdirSync(join(root, "usr/local/bin"), { recursive: true })
  const image = {
    root,
    workdir: "/",
    env: {},
    volumes: [],
    entrypoint: [],
    /** The owner that `chown` gave to a path. Here one user owns everything, so it is recorded too. */
    owners: {},
    mapped: (text) => text.replace(imagePaths, (path) => root + path),
    /** Starts a command as a container of this image would. */
    start: ([command, ...args], { env, ...options } = {}) =>
      start(image.mapped(command), args.map(image.mapped), {
        ...user,
        ...options,
        cwd: join(root, image.workdir),
        env: {
          PATH: [join(root, "usr/local/bin"), dirname(process.execPath), "/usr/bin", "/bin"].join(":"),
          HOME: join(root, "home"),
          ...image.env,
          ...env,
        },
      }),
    buildEnv,
  }
  return image
}

const instructions = {
  WORKDIR: (image, line) => {
    image.workdir = resolve(image.workdir, wordsOf(line)[0])
    mkdirSync(join(image.root, image.workdir), { recursive: true })
  },
  COPY: async (image, line, { context, build }) => {
    expect(line.getFlags().filter((flag) => flag.getName() !== "from")).toEqual([])
    const stage = line.getFromFlag()?.getValue()
    const from = stage ? (await build(stage)).root : context
    const sources = wordsOf(line)
    const target = sources.pop()
    for (const source of sources.map((path) => join(from, path))) {
      const isIntoFolder = /(^\.|\/)$/.test(target) && !statSync(source).isDirectory()
      const to = join(image.root, resolve(image.workdir, target), isIntoFolder ? basename(source) : "")
      cpSync(source, to, { recursive: true, verbatimSymlinks: true })
    }
  },
  RUN: async (image, line) => {
    expect(line.getFlags()).toEqual([])
    const command = wordsOf(line)
      .join(" ")
      .replace(/\bchown (\w+):\w+ (\S+)/g, (_, owner, path) => {
        image.owners[path] = owner
        return `chown ${user.uid}:${user.gid} ${path}`
      })
    handOver(image.root)
    const { code, stdout, stderr } = await image.start(["sh", "-c", command], { env: image.buildEnv }).ended
    expect(code, `RUN ${command}\n${stdout}\n${stderr}`).toBe(0)
  },
  ENV: (image, line) => {
    for (const pair of line.getProperties()) image.env[pair.getName()] = image.mapped(pair.getValue())
  },
  USER: (image, line) => Object.assign(image, { user: wordsOf(line)[0] }),
  VOLUME: (image, line) => image.volumes.push(...wordsOf(line)),
  EXPOSE: (image, line) => Object.assign(image, { exposed: wordsOf(line) }),
  HEALTHCHECK: (image, line) => Object.assign(image, { healthcheck: execForm(wordsOf(line).slice(1)) }),
  ENTRYPOINT: (image, line) => Object.assign(image, { entrypoint: execForm(wordsOf(line)) }),
  CMD: (image, line) => Object.assign(image, { cmd: execForm(wordsOf(line)) }),
}

/**
 * Carries out the last stage of `source`'s Dockerfile and the stages that it needs, each in an empty folder, with this
 * machine's Node in place of the base image. No line is skipped: an instruction that is not known here fails.
 */
export const buildImage = async (source, { prebuilds }) => {
  const stages = stagesOf(join(source, "Dockerfile"))
  const context = buildContext(source)
  const home = tempFolder()
  cpSync(prebuilds, join(home, "prebuilds"), { recursive: true })
  handOver(home)
  const buildEnv = {
    ...Object.fromEntries(Object.entries(process.env).filter(([name]) => toReachTheRegistry.test(name))),
    HOME: home,
    npm_config_better_sqlite3_local_prebuilds: join(home, "prebuilds"),
    // Links into one store would let the stages share files, and their modes.
    npm_config_package_import_method: "copy",
  }

  const linesOf = (name) => {
    const stage = stages.find((candidate) => candidate.name === name)
    return stage ? [...linesOf(stage.base), ...stage.instructions] : []
  }
  const built = new Map()
  const build = async (name) => {
    if (built.has(name)) return built.get(name)
    const image = emptyImage(buildEnv)
    for (const line of linesOf(name)) {
      expect(Object.keys(instructions)).toContain(line.getKeyword())
      await instructions[line.getKeyword()](image, line, { context, build })
    }
    handOver(image.root)
    built.set(name, image)
    return image
  }
  return build(stages.at(-1).name)
}

/** The files under a folder, as sorted relative paths. */
export const filesIn = (folder) =>
  readdirSync(folder, { recursive: true, withFileTypes: true })
    .filter((entry) => !entry.isDirectory())
    .map((entry) => relative(folder, join(entry.parentPath, entry.name)))
    .toSorted()
