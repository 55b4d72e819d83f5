# A workspace of its own, so that the contenders are installed only for a benchmark.
packages: []
