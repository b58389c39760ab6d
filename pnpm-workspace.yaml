allowBuilds:
  node: true
  esbuild: true
  '@parcel/watcher': false
