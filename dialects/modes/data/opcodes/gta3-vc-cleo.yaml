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
  0x00A2: 1
  0x00A8: 1
  0x00AC: 1
  0x00AD: 2
  0x00BD: 3
  0x00C0: 2
  0x00C5: 0
  0x00C6: 0
  0x00E2: 3
  0x0113: 3
  0x0130: 1
  0x0136: 4
  0x013B: 6
  0x013C: 8
  0x0155: 3
  0x0156: 3
  0x015E: 1
  0x0163: 4
  0x0175: 2
  0x0177: 2
  0x0178: 2
  0x0179: 2
  0x017B: 3
  0x01C6: 1
  0x01C7: 1
  0x01EE: 10
  0x01EF: 2
  0x0218: 4
  0x021D: 1
  0x021F: 1
  0x0220: 1
  0x0228: 2
  0x023A: 2
  0x023B: 2
  0x023E: 2
  0x023F: 2
  0x0240: 2
  0x0242: 2
  0x024B: 2
  0x024C: 2
  0x024D: 1
  0x0250: 6
  0x0251: 0
  0x0252: 0
  0x0255: 4
  0x0295: 1
  0x0299: 1
  0x029A: 1
  0x029C: 1
  0x02A0: 1
  0x02A1: 2
  0x02A4: 3
  0x02A5: 3
  0x02A6: 3
  0x02B9: 1
  0x02BC: 1
  0x02C3: 1
  0x02C6: 0
  0x02C9: 0
  0x02CD: 2
  0x02D1: 1
  0x02D2: 2
  0x02D3: 4
  0x02D6: 6
  0x02D9: 0
  0x02DA: 3
  0x02EE: 6
  0x02EF: 6
  0x02F0: 3
  0x02F1: 3
  0x02F8: 2
  0x02FB: 10
  0x02FC: 5
  0x02FE: 5
  0x0300: 6
  0x0303: 7
  0x0305: 8
  0x0306: 8
  0x0309: 9
  0x031B: 2
  0x031C: 2
  0x032D: 2
  0x0331: 2
  0x0338: 2
  0x0344: 1
  0x0346: 4
  0x0349: 1
  0x0351: 0
  0x0356: 7
  0x0357: 2
  0x0367: 9
  0x0368: 10
  0x036E: 6
  0x036F: 7
  0x0370: 8
  0x0371: 9
  0x0375: 4
  0x0378: 3
  0x0379: 3
  0x037A: 4
  0x037B: 4
  0x037C: 5
  0x037D: 5
  0x037F: 0
  0x0386: 6
  0x0387: 6
  0x0388: 7
  0x0389: 7
  0x0393: 2
  0x03A5: 3
  0x03AD: 1
  0x03BD: 1
  0x03C2: 1
  0x03C6: 1
  0x03C9: 1
  0x03DB: 4
  0x03DD: 3
  0x03E9: 1
  0x03EC: 0
  0x03EF: 1
  0x03FB: 2
  0x03FC: 2
  0x0410: 2
  0x0413: 2
  0x0415: 2
  0x041B: 0
  0x041C: 2
  0x041F: 1
  0x0420: 1
  0x0421: 1
  0x0422: 2
  0x042A: 2
  0x0432: 3
  0x0438: 2
  0x0444: 2
  0x0447: 1
  0x044E: 2
  0x044F: 2
  0x0452: 0
  0x047B: 5
  0x047C: 7
  0x047D: 2
  0x05DC: 0
  0x05DD: 1
  0x05DE: any
  0x05DF: 4
  0x05E0: {operands: 4, order: [4, 1, 2, 3], results: 1}
  0x05E1: any
  0x05E2: any
  0x05E3: any
  0x05E4: any
  0x05E5: {operands: 1, results: 1}
  0x05E6: {operands: 2, order: [2, 1], results: 1}
  0x05E7: {operands: 2, order: [2, 1], results: 1}
  0x05E8: {operands: 2, order: [2, 1], results: 1}
  0x05E9: {operands: 2, order: [2, 1], results: 1}
  0x05EA: {operands: 2, order: [2, 1], results: 1}
  0x05EB: {operands: 2, order: [2, 1], results: 1}
  0x05EC: {operands: 1, results: 1}
  0x05ED: {operands: 2, order: [2, 1], results: 1}
  0x05EE: 1
  0x05EF: {operands: 7, order: [7, 1, 2, 3, 4, 5, 6], results: 1}
  0x05F0: {operands: 7, order: [7, 1, 2, 3, 4, 5, 6], results: 1}
  0x05F1: {operands: 6, order: [6, 1, 2, 3, 4, 5], results: 1}
  0x05F2: {operands: 1, results: 1}
  0x05F3: {operands: 3, order: [3, 1, 2], results: 1}
  0x05F4: {operands: 3, order: [3, 1, 2], results: 1}
  0x05F5: any
  0x05F6: any
  0x05F7: {operands: 2, order: [2, 1], results: 1}
  0x05F8: {operands: 2, order: [2, 1], results: 1}
  0x05F9: {operands: 3, order: [3, 1, 2], results: 1}
  0x05FA: {operands: 3, order: [3, 1, 2], results: 1}
  0x05FB: {operands: 3, order: [3, 1, 2], results: 1}
  0x05FC: {operands: 2, order: [2, 1], results: 1}
  0x05FD: {operands: 3, order: [3, 1, 2], results: 1}
  0x05FE: {operands: 3, order: [3, 1, 2], results: 1}
  0x05FF: {operands: 3, order: [3, 1, 2], results: 1}
  0x0601: 2
  0x0602: 2
  0x0603: 0
  0x0604: {operands: 2, order: [2, 1], results: 1}
  0x0605: {operands: 2, order: [2, 1], results: 1}
  0x0606: 3
  0x0607: {operands: 1, results: 1}
  0x0608: 3
  0x0609: any
  0x0673: 4
  0x0A8C: 4
  0x0A8D: {operands: 4, order: [4, 1, 2, 3], results: 1}
  0x0A8E: {operands: 3, order: [3, 1, 2], results: 1}
  0x0A8F: {operands: 3, order: [3, 1, 2], results: 1}
  0x0A90: {operands: 3, order: [3, 1, 2], results: 1}
  0x0A91: {operands: 3, order: [3, 1, 2], results: 1}
  0x0A92: any
  0x0A93: 0
  0x0A96: {operands: 2, order: [2, 1], results: 1}
  0x0A97: {operands: 2, order: [2, 1], results: 1}
  0x0A98: {operands: 2, order: [2, 1], results: 1}
  0x0A99: 1
  0x0A9A: {operands: 3, order: [3, 1, 2], results: 1}
  0x0A9B: 1
  0x0A9C: {operands: 2, order: [2, 1], results: 1}
  0x0A9D: 3
  0x0A9E: 3
  0x0A9F: {operands: 1, results: 1}
  0x0AA0: 1
  0x0AA1: 0
  0x0AA2: {operands: 2, order: [2, 1], results: 1}
  0x0AA3: 1
  0x0AA4: {operands: 3, order: [3, 1, 2], results: 1}
  0x0AA5: any
  0x0AA6: any
  0x0AA7: any
  0x0AA8: any
  0x0AA9: 0
  0x0AAA: {operands: 2, order: [2, 1], results: 1}
  0x0AAB: 1
  0x0AB0: 1
  0x0AB1: any
  0x0AB2: any
  0x0ABA: 1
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
  0x0AD4: {operands: any, order: [3, 1, 2], results: 1}
  0x0AD5: 3
  0x0AD6: 1
  0x0AD7: 3
  0x0AD8: 2
  0x0AD9: {operands: any, order: [2, 1]}
  0x0ADA: {operands: any, order: [3, 1, 2], results: 1}
  0x0ADB: {operands: 2, order: [2, 1], results: 1}
  0x0ADC: 1
  0x0ADD: 1
  0x0ADE: {operands: 2, order: [2, 1], results: 1}
  0x0ADF: 2
  0x0AE0: 1
  0x0AE1: {operands: 7, order: [7, 1, 2, 3, 4, 5, 6], results: 1}
  0x0AE2: {operands: 7, order: [7, 1, 2, 3, 4, 5, 6], results: 1}
  0x0AE3: {operands: 6, order: [6, 1, 2, 3, 4, 5], results: 1}
  0x0AE9: 1
  0x0AEA: {operands: 2, order: [2, 1], results: 1}
  0x0AEB: {operands: 2, order: [2, 1], results: 1}
  0x0AEC: {operands: 2, order: [2, 1], results: 1}
  0x0AEE: {operands: 3, order: [3, 1, 2], results: 1}
  0x0AEF: {operands: 3, order: [3, 1, 2], results: 1}
  0x0AF0: {operands: 4, order: [4, 1, 2, 3], results: 1}
  0x0AF1: 4
  0x0AF2: {operands: 4, order: [4, 1, 2, 3], results: 1}
  0x0AF3: 4
  0x0AF4: {operands: 4, order: [4, 1, 2, 3], results: 1}
  0x0AF5: 4
  0x0B00: 1
  0x0B01: 2
  0x0B02: 2
  0x0B03: 2
  0x0B04: 2
  0x0B05: 2
  0x0B10: {operands: 3, order: [3, 1, 2], results: 1}
  0x0B11: {operands: 3, order: [3, 1, 2], results: 1}
  0x0B12: {operands: 3, order: [3, 1, 2], results: 1}
  0x0B13: {operands: 2, order: [2, 1], results: 1}
  0x0B14: {operands: 3, order: [3, 1, 2], results: 1}
  0x0B15: {operands: 3, order: [3, 1, 2], results: 1}
  0x0B16: {operands: 3, order: [3, 1, 2], results: 1}
  0x0B17: {operands: 2, infix: true}
  0x0B18: {operands: 2, infix: true}
  0x0B19: {operands: 2, infix: true}
  0x0B1A: 1
  0x0B1B: {operands: 2, infix: true}
  0x0B1C: {operands: 2, infix: true}
  0x0B1D: {operands: 2, infix: true}
  0x0B20: 2
  0x0B21: 2
  0x0BA2: {operands: 2, order: [2, 1], results: 1}
  0x0BA3: 1
  0x0BA4: {operands: 3, order: [3, 1, 2], results: 1}
