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
  0x0A8C: 4
  0x0A8D: {operands: 4, order: [4, 1, 2, 3], results: 1}
  0x0A8E: {operands: 3, order: [3, 1, 2], results: 1}
  0x0A8F: {operands: 3, order: [3, 1, 2], results: 1}
  0x0A90: {operands: 3, order: [3, 1, 2], results: 1}
  0x0A91: {operands: 3, order: [3, 1, 2], results: 1}
  0x0A96: {operands: 2, order: [2, 1], results: 1}
  0x0A97: {operands: 2, order: [2, 1], results: 1}
  0x0A98: {operands: 2, order: [2, 1], results: 1}
  0x0A9A: {operands: 3, order: [3, 1, 2], results: 1}
  0x0A9B: 1
  0x0A9C: {operands: 2, order: [2, 1], results: 1}
  0x0A9D: 3
  0x0A9F: {operands: 1, results: 1}
  0x0AA0: 1
  0x0AA1: 0
  0x0AA5: any
  0x0AA6: any
  0x0AA7: any
  0x0AA8: any
  0x0AC6: {operands: 2, order: [2, 1], results: 1}
  0x0AC7: {operands: 2, order: [2, 1], results: 1}
  0x0AC8: {operands: 2, order: [2, 1], results: 1}
  0x0AC9: 1
  0x0ACA: 1
  0x0ACB: 3
  0x0ACC: 2
  0x0ACD: 2
  0x0ACE: any
  0x0ACF: any
  0x0AD0: any
  0x0AD1: any
  0x0AD3: {operands: any, results: 1}
  0x0AD5: 3
  0x0ADE: {operands: 2, order: [2, 1], results: 1}
  0x0AEA: {operands: 2, order: [2, 1], results: 1}
  0x0AEB: {operands: 2, order: [2, 1], results: 1}
  0x0AEC: {operands: 2, order: [2, 1], results: 1}
