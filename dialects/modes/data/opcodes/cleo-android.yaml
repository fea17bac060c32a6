version: 1
opcodes:
  0x0000: 0
  0x0001: 1
  0x0002: 1
  0x0003: 1
  0x0004: {operands: 2, results: 1}
  0x0005: {operands: 2, results: 1}
  0x0006: {operands: 2, results: 1}
  0x0008: {operands: 2, infix: true}
  0x0009: {operands: 2, infix: true}
  0x000A: {operands: 2, infix: true}
  0x000B: {operands: 2, infix: true}
  0x000C: {operands: 2, infix: true}
  0x000D: {operands: 2, infix: true}
  0x000E: {operands: 2, infix: true}
  0x000F: {operands: 2, infix: true}
  0x0010: {operands: 2, infix: true}
  0x0011: {operands: 2, infix: true}
  0x0012: {operands: 2, infix: true}
  0x0013: {operands: 2, infix: true}
  0x0014: {operands: 2, infix: true}
  0x0015: {operands: 2, infix: true}
  0x0016: {operands: 2, infix: true}
  0x0017: {operands: 2, infix: true}
  0x0018: {operands: 2, infix: true}
  0x0019: {operands: 2, infix: true}
  0x001A: {operands: 2, infix: true}
  0x001B: {operands: 2, infix: true}
  0x001C: {operands: 2, infix: true}
  0x001D: {operands: 2, infix: true}
  0x001E: {operands: 2, infix: true}
  0x001F: {operands: 2, infix: true}
  0x0020: {operands: 2, infix: true}
  0x0029: {operands: 2, infix: true}
  0x002A: {operands: 2, infix: true}
  0x002B: {operands: 2, infix: true}
  0x002C: {operands: 2, infix: true}
  0x002D: {operands: 2, infix: true}
  0x002E: {operands: 2, infix: true}
  0x002F: {operands: 2, infix: true}
  0x0030: {operands: 2, infix: true}
  0x0031: {operands: 2, infix: true}
  0x0032: {operands: 2, infix: true}
  0x0033: {operands: 2, infix: true}
  0x0034: {operands: 2, infix: true}
  0x009B: 1
  0x00A8: 1
  0x00AD: 2
  0x00C0: 2
  0x0175: 2
  0x0177: 2
  0x01C7: 1
  0x02D1: 1
  0x02D3: 4
  0x02F8: 2
  0x0331: 2
  0x03AD: 1
  0x03BD: 1
  0x03EF: 1
  0x04E4: 2
  0x0512: 1
  0x054E: 1
  0x0563: 2
  0x0DD0: {operands: 2, results: 1}
  0x0DD1: {operands: 2, results: 1}
  0x0DD2: 1
  0x0DD3: 2
  0x0DD4: {operands: 2, results: 1}
  0x0DD5: {operands: 1, results: 1}
  0x0DD6: {operands: 1, results: 1}
  0x0DD7: {operands: 1, results: 1}
  0x0DD8: {operands: 4, results: 1}
  0x0DD9: 5
  0x0DDA: {operands: 3, results: 1}
  0x0DDB: 3
  0x0DDC: 2
  0x0DDD: {operands: 2, results: 1}
  0x0DDE: any
  0x0DE0: {operands: 3, results: 1}
  0x0DE1: {operands: 5, results: 1}
  0x0DE2: {operands: 1, results: 1}
  0x0DE3: {operands: 2, results: 1}
  0x0DE4: {operands: 2, results: 1}
  0x0DE5: {operands: 3, results: 1}
  0x0DF2: 2
  0x0DF3: 0
  0x0DF4: {operands: 2, results: 1}
  0x0DF5: 1
  0x0DF6: {operands: 1, results: 1}
  0x1000: any
