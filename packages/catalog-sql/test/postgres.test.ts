import { postgresCatalog } from "@get-installer/catalog-sql"
import { catalogContract } from "@get-installer/core/testing"
import { it } from "vitest"
import { describeWithPostgres, newDatabase } from "../../../test/support/postgres.js"

describeWithPostgres("the catalog on PostgreSQL", () => {
  for (const { name, run } of catalogContract(async () => postgresCatalog({ url: (await newDatabase()).url })))
    it(name, run)
})
