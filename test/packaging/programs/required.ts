// As CommonJS, this gets Effect's CommonJS build, while core has its ES modules. A layer must pass between the two.
import { createInstaller, Memory, memoryGit, memoryStore } from "@get-installer/core"
import { Layer } from "effect"

const main = async (): Promise<void> => {
  const repositoryUrl = "https://git.example/team/tool"
  const installer = await createInstaller({
    catalog: Layer.suspend(() => Memory.catalog),
    store: memoryStore(),
    git: memoryGit({ [repositoryUrl]: { branches: { main: { "install.sh": "#!/bin/sh\necho hello\n" } } } }),
  })
  const { mapping, sync } = await installer.add({ publicPath: "tool/install.sh", repositoryUrl })
  // @ts-expect-error This would pass if the types had decayed to `any`.
  mapping.publicPath satisfies number
  console.log(sync?.outcome)
  await installer.close()
}

void main()
