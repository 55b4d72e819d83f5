packages:
  - packages/*
  - examples

# The format parsers are optional peers: nothing installs them unasked.
autoInstallPeers: false
