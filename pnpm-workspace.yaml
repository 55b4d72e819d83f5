packages:
  - packages/*
  - examples

# The format parsers are optional peers: nothing installs them unasked.
autoInstallPeers: false

# The packages name each other's exact version, because `npm pack` would leave `workspace:` in a tarball.
linkWorkspacePackages: true

updateNotifier: false
