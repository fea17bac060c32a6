version: 1
frames: 3
