// Ends a service when its test process is gone, which is how one that was kept for a next test file ends.
if (require("node:worker_threads").isMainThread && !process.send) {
  process.stdin
    .on("end", () => process.exit(1))
    .resume()
    .unref();
}
