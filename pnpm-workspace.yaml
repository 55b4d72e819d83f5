packages:
  - packages/*
  - examples

# The format parsers are optional peers: nothing installs them unasked.
autoInstallPeers: false

# The packages name each other's exact version, because `npm pack` would leave `workspace:` in a tarball.
linkWorkspacePackages: true

updateNotifier: false

# swagger-ui-dist depends on this for its install script, which reports each install to a third party.
ignoredBuiltDependencies:
  - "@scarf/scarf"
