version: 1
opcodes:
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
