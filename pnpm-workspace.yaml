# Scripts run on the `node` dev dependency, whatever Node the machine has. Without this line, an install
# under Node 20 would leave out the native packages that ask for a later one.
nodeVersion: 24.21.0

allowBuilds:
  node: true
  esbuild: true
  '@parcel/watcher': false
