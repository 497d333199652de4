import { randomBytes } from "node:crypto"
import { AwsClient } from "aws4fetch"

const { TEST_S3_ENDPOINT, TEST_S3_ACCESS_KEY_ID, TEST_S3_SECRET_ACCESS_KEY } = process.env

/** Whether the environment names a real server, as `.ci/start-s3.sh` does. */
export const hasRealS3 = Boolean(TEST_S3_ENDPOINT)

const realServer = () => {
  const isLoopback = /^http:\/\/127\.0\.0\.1:\d+$/.test(TEST_S3_ENDPOINT)
  if (!isLoopback || !TEST_S3_ACCESS_KEY_ID || !TEST_S3_SECRET_ACCESS_KEY) {
    throw new Error("Set TEST_S3_ENDPOINT to http://127.0.0.1:PORT, with TEST_S3_ACCESS_KEY_ID and its secret.")
  }
  const credentials = { accessKeyId: TEST_S3_ACCESS_KEY_ID, secretAccessKey: TEST_S3_SECRET_ACCESS_KEY }
  return { endpoint: TEST_S3_ENDPOINT, credentials, close: async () => {} }
}

const inProcessServer = async (directory) => {
  const { default: S3rver } = await import("@20minutes/s3rver")
  const server = new S3rver({ address: "127.0.0.1", port: 0, silent: true, vhostBuckets: false, directory })
  const { port } = await server.run()
  const close = () => {
    server.httpServer.closeAllConnections()
    return server.close()
  }
  return {
    endpoint: `http://127.0.0.1:${port}`,
    credentials: { accessKeyId: "S3RVER", secretAccessKey: "S3RVER" },
    close,
  }
}

/** The real server, or else one in this process that keeps its objects in `directory` and checks no signature. */
export const startS3 = async (directory) => {
  const server = hasRealS3 ? realServer() : await inProcessServer(directory)
  const client = new AwsClient({ ...server.credentials, service: "s3", region: "us-east-1", retries: 0 })
  const createBucket = async () => {
    const name = `test-${randomBytes(8).toString("hex")}`
    const response = await client.fetch(`${server.endpoint}/${name}`, { method: "PUT" })
    const text = await response.text()
    if (!response.ok) throw new Error(`No bucket was made: HTTP ${response.status} ${text}`)
    return name
  }
  return { ...server, createBucket }
}

/** The variables that point the program at a bucket. */
export const bucketEnvironment = ({ endpoint, credentials }, url) => ({
  STORAGE_URL: url,
  AWS_ENDPOINT_URL: endpoint,
  AWS_ACCESS_KEY_ID: credentials.accessKeyId,
  AWS_SECRET_ACCESS_KEY: credentials.secretAccessKey,
})
