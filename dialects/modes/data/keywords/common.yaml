version: 1
keywords:
  jump: 0x0002
  jf: 0x004D
