// Publishes a script into a folder, with nothing but core and storage-fs.
import { createInstaller, memoryCatalog, memoryGit } from "@get-installer/core"
import { fsStore } from "@get-installer/storage-fs"

const repositoryUrl = "https://git.example/team/tool"
await using installer = await createInstaller({
  catalog: memoryCatalog(),
  store: fsStore({ directory: "cache" }),
  git: memoryGit({ [repositoryUrl]: { branches: { main: { "install.sh": process.argv[2] } } } }),
})
await installer.add({ publicPath: "tool/install.sh", repositoryUrl })
console.log((await installer.show("tool/install.sh")).live?.sha256)
