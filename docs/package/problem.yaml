name: Largest sum
limits:
  memory: 256
