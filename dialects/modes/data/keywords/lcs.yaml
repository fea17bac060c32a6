version: 1
keywords:
  wait: 0x0001
  gosub: 0x0050
  return: 0x0051
  if: 0x00DB
