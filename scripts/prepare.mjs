// Builds the program when npm installs this repository from a Git URL. Every install in a clone runs this file too, and
// there it does nothing. npm sets this variable only in the throwaway clone that it is about to pack.
if (process.env._PACOTE_NO_PREPARE_) {
  // These are npm's own flags for the clone, and pnpm would obey them.
  for (const flag of ["force", "global", "location", "include", "omit"]) delete process.env[`npm_config_${flag}`]
  // Bundling needs no compiled SQLite, and this keeps pnpm from running this file again.
  process.env.npm_config_ignore_scripts = "true"
  await import("./build.mjs")
}
