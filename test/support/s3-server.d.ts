// The part that the benchmark, which is type-checked, uses.
interface S3Server {
  endpoint: string
  credentials: { accessKeyId: string; secretAccessKey: string }
  createBucket(): Promise<string>
  close(): Promise<void>
}

export function startS3(directory: string): Promise<S3Server>
export function bucketEnvironment(server: S3Server, url: string): Record<string, string>
