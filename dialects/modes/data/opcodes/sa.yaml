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
  0x0A92: any
  0x0A93: 0
  0x0A94: any
  0x0A95: 0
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
  0x0AAC: {operands: 2, order: [2, 1], results: 1}
  0x0AAD: 2
  0x0AAE: 1
  0x0AAF: {operands: 2, order: [2, 1], results: 1}
  0x0AB0: 1
  0x0AB1: any
  0x0AB2: any
  0x0AB3: 2
  0x0AB4: {operands: 2, order: [2, 1], results: 1}
  0x0AB5: 3
  0x0AB6: 3
  0x0AB7: 2
  0x0AB8: 2
  0x0AB9: 2
  0x0ABA: 1
  0x0ABB: {operands: 2, order: [2, 1], results: 1}
  0x0ABC: 2
  0x0ABD: 1
  0x0ABE: 1
  0x0ABF: 2
  0x0AC0: 2
  0x0AC1: {operands: 2, order: [2, 1], results: 1}
  0x0AC2: 4
  0x0AC3: 2
  0x0AC4: 2
  0x0AC5: 2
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
  0x0AD2: {operands: 2, order: [2, 1], results: 1}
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
  0x0AE4: 1
  0x0AE5: 1
  0x0AE6: {operands: 3, order: [2, 1], results: 1}
  0x0AE7: {operands: 2, order: [2, 1], results: 1}
  0x0AE8: 1
  0x0AE9: 1
  0x0AEA: {operands: 2, order: [2, 1], results: 1}
  0x0AEB: {operands: 2, order: [2, 1], results: 1}
  0x0AEC: {operands: 2, order: [2, 1], results: 1}
  0x0AED: {operands: 3, order: [3, 1, 2], results: 1}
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
  0x0D00: {operands: 3, order: [3, 1, 2]}
  0x0D01: 6
  0x0D02: {operands: 2, order: [2, 1], results: 1}
  0x0D03: {operands: 2, order: [2, 1], results: 1}
  0x0D04: {operands: 2, order: [2, 1], results: 1}
  0x0D05: 4
  0x0D06: 4
  0x0D07: 7
  0x0D08: 4
  0x0D09: 2
  0x0D0A: {operands: 7, order: [5, 6, 7, 1, 2, 3, 4]}
  0x0D0B: 3
  0x0D0C: 3
  0x0D0D: {operands: 3, order: [3, 1, 2], results: 1}
  0x0D0E: 3
  0x0D0F: 2
  0x0D10: 2
  0x0D11: 2
  0x0D12: 3
  0x0D13: 2
  0x0D14: 2
  0x0D15: 2
  0x0D16: 2
  0x0D17: 2
  0x0D18: 6
  0x0D19: 2
  0x0D1A: {operands: 3, order: [3, 1, 2]}
  0x0D1B: 3
  0x0D1C: 1
  0x0D1D: 4
  0x0D1E: 4
  0x0D1F: {operands: 2, order: [2, 1], results: 1}
  0x0D20: {operands: 2, order: [2, 1], results: 1}
  0x0D21: {operands: 2, order: [2, 1], results: 1}
  0x0D22: {operands: 2, order: [2, 1], results: 1}
  0x0D23: {operands: 2, order: [2, 1], results: 1}
  0x0D24: 5
  0x0D25: 17
  0x0D26: 4
  0x0D27: 3
  0x0D28: 4
  0x0D29: 5
  0x0D2A: {operands: 2, order: [2, 1], results: 1}
  0x0D2B: {operands: 2, order: [2, 1], results: 1}
  0x0D2C: {operands: 2, order: [2, 1], results: 1}
  0x0D2D: 8
  0x0D2E: 3
  0x0D2F: {operands: 3, order: [3, 1, 2], results: 1}
  0x0D30: {operands: 3, order: [3, 1, 2], results: 1}
  0x0D31: {operands: 2, order: [2, 1], results: 1}
  0x0D32: {operands: 2, order: [2, 1], results: 1}
  0x0D33: 3
  0x0D34: 7
  0x0D35: 7
  0x0D36: 7
  0x0D37: 3
  0x0D38: {operands: 3, order: [3, 1, 2], results: 1}
  0x0D39: {operands: 2, order: [2, 1], results: 1}
  0x0D3A: {operands: 20, order: [1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 17, 18, 19, 20, 16]}
  0x0D3B: 4
  0x0D3C: 2
  0x0D3D: 2
  0x0D3E: 2
  0x0D3F: 10
  0x0D40: {operands: 8, order: [3, 4, 2, 1]}
  0x0D41: {operands: 14, order: [1, 2, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 3, 4]}
  0x0D42: 2
  0x0D43: {operands: 2, order: [2, 1], results: 1}
  0x0D44: {operands: 3, order: [3, 1, 2], results: 1}
  0x0D45: 5
  0x0D46: {operands: 3, order: [3, 1, 2], results: 1}
  0x0D47: {operands: 2, order: [2, 1], results: 1}
  0x0D48: {operands: 2, order: [2, 1], results: 1}
  0x0D49: {operands: 3, order: [3, 1, 2], results: 1}
  0x0D4A: 2
  0x0D4B: {operands: 3, order: [3, 1, 2], results: 1}
  0x0D4C: {operands: 2, order: [2, 1], results: 1}
  0x0D4D: 2
  0x0D4E: {operands: 4, order: [4, 1, 2, 3], results: 1}
  0x0D4F: 4
  0x0D50: 14
  0x0D51: 14
  0x0D52: 12
  0x0D53: 10
  0x0D54: 18
  0x0D55: 6
  0x0D56: 2
  0x0D57: 3
  0x0D58: 2
  0x0D59: {operands: 1, results: 1}
  0x0D5A: 2
  0x0D5B: 12
  0x0D5C: {operands: 3, order: [3, 1, 2], results: 1}
  0x0D5D: 3
  0x0D5E: 3
  0x0D5F: {operands: 7, order: [1, 2, 3, 5, 6, 7, 4]}
  0x0D60: 10
  0x0D61: {operands: 3, order: [3, 1, 2], results: 1}
  0x0D64: {operands: 2, order: [2, 1], results: 1}
  0x0D65: 6
  0x0D66: 25
  0x0D72: {operands: 3, order: [2, 3, 1]}
  0x0D73: {operands: 3, order: [2, 3, 1]}
  0x0D74: {operands: 2, order: [2, 1], results: 1}
  0x0D75: {operands: 2, order: [2, 1], results: 1}
  0x0D76: {operands: 3, order: [3, 1, 2], results: 1}
  0x0D77: 2
  0x0D78: {operands: 3, order: [3, 1, 2], results: 1}
  0x0D79: 3
  0x0D7A: {operands: 2, order: [2, 1], results: 1}
  0x0D7B: {operands: 3, order: [3, 1, 2], results: 1}
  0x0D7C: {operands: 2, order: [2, 1], results: 1}
  0x0D7D: 1
  0x0D7E: 10
  0x0D7F: 22
  0x0E00: 2
  0x0E01: 7
  0x0E02: 1
  0x0E03: 2
  0x0E04: 1
  0x0E05: 1
  0x0E06: 1
  0x0E07: 1
  0x0E08: 1
  0x0E09: 1
  0x0E0A: 1
  0x0E0B: 1
  0x0E0C: 1
  0x0E0D: 1
  0x0E0E: 2
  0x0E0F: 4
  0x0E10: 0
  0x0E11: 0
  0x0E12: 2
  0x0E13: 2
  0x0E14: 3
  0x0E15: 4
  0x0E16: 4
  0x0E17: 3
  0x0E18: 4
  0x0E19: 4
  0x0E1A: 3
  0x0E1B: 4
  0x0E1C: 4
  0x0E1D: 0
  0x0E1E: 15
  0x0E1F: 4
  0x0E20: 0
  0x0E21: 1
  0x0E22: 1
  0x0E23: 1
  0x0E24: 4
  0x0E25: 0
  0x0E26: 2
  0x0E27: 5
  0x0E28: 4
  0x0E29: 7
  0x0E2A: 9
  0x0E2B: 1
  0x0E2C: 1
  0x0E2D: 0
  0x0E2E: 10
  0x0E2F: 1
  0x0E30: 4
  0x0E31: 2
  0x0E32: 4
  0x0E33: 5
  0x0E34: 2
  0x0E35: 4
  0x0E36: 4
  0x0E37: 4
  0x0E38: 2
  0x0E39: 2
  0x0E3A: 5
  0x0E3B: 2
  0x0E3C: 2
  0x0E3D: 1
  0x0E3E: 2
  0x0E3F: 9
  0x0E40: 1
  0x0E41: 1
  0x0E42: 2
  0x0E43: 3
  0x0E44: 2
  0x0E45: 1
  0x0E46: 1
  0x0E47: 1
  0x0E48: 1
  0x0E49: 1
  0x0E4A: 1
  0x0E4B: 2
  0x0E4C: 2
  0x0E4D: 1
  0x0E4E: 2
  0x0E4F: 3
  0x0E50: 2
  0x0E51: 3
  0x0E52: 2
  0x0E53: 3
  0x0E54: 1
  0x0E55: 1
  0x0E56: 2
  0x0E57: 2
  0x0E58: 2
  0x0E59: 2
  0x0E5A: 2
  0x0E5B: 7
  0x0E5C: 2
  0x0E5D: 1
  0x0E5E: 3
  0x0E5F: 1
  0x0E60: 1
  0x0E61: 2
  0x0E62: 8
  0x0E63: 27
  0x0E64: 1
  0x0E65: 2
  0x0E66: 4
  0x0E67: 1
  0x0E68: 2
  0x0E69: 2
  0x0E6A: 2
  0x0E6B: 3
  0x0E6C: 1
  0x0E6D: 1
  0x0E6E: 0
  0x0E6F: any
  0x0E70: 1
  0x0E71: 2
  0x0E72: 2
  0x0E73: 1
  0x0E74: 2
  0x0E75: 2
  0x0E76: 2
  0x0E77: 2
  0x0E78: 3
  0x0E79: 1
  0x0E7A: 3
  0x0E7B: 2
  0x0E7C: 2
  0x0E7D: 3
  0x0E7E: 1
  0x0E7F: 2
  0x0E80: 5
  0x0E81: 1
  0x0E82: 2
  0x0E83: 2
  0x0E84: 3
  0x0E85: 3
  0x0E86: 2
  0x0E87: 2
  0x0E88: 2
  0x0E89: 2
  0x0E8A: 2
  0x0E8B: 2
  0x0E8C: 2
  0x0E8D: 1
  0x0E8E: 2
  0x0E8F: 2
  0x0E90: 2
  0x0E91: 2
  0x0E92: 1
  0x0E93: 1
  0x0E94: 1
  0x0E95: 3
  0x0E96: 1
  0x0E97: 1
  0x0E98: 1
  0x0E99: 0
  0x0E9A: 2
  0x0E9B: 1
  0x0E9C: 2
  0x0E9D: 1
  0x0E9E: 3
  0x0E9F: 0
  0x0EA0: 3
  0x0EA1: 1
  0x0EA2: 1
  0x0EA3: 1
  0x0EA4: 1
  0x0EA5: 7
  0x0EA6: 8
  0x0EA7: 3
  0x0EA8: 3
  0x0EA9: 3
  0x0EAA: 1
  0x0EAB: 2
  0x0EAC: 6
  0x0EAD: 6
  0x0EAE: 6
  0x0EAF: 1
  0x0EB0: 1
  0x0EB1: 2
  0x0EB2: 6
  0x0EB3: 4
  0x0EB4: 4
  0x0EB5: 5
  0x0EB6: 4
  0x0EB7: 0
  0x0EB8: 0
  0x0EB9: 0
  0x0EBA: 3
  0x0EBB: 1
  0x0EBC: 4
  0x0EBD: 4
  0x0EBE: 4
  0x0EBF: 2
  0x0EC0: 14
  0x0EC1: 1
  0x0EC2: 1
  0x0EC3: 1
  0x0EC4: 4
  0x0EC5: 2
  0x0EC6: 3
  0x0EC7: 1
  0x0EC8: 2
  0x0EC9: 2
  0x0ECA: 2
  0x0ECB: 2
  0x0ECC: 2
  0x0ECD: 2
  0x0ECE: 2
  0x0ECF: 2
  0x0ED0: 0
  0x0ED1: 3
  0x0ED2: 3
  0x0ED3: 3
  0x0ED4: 3
  0x0ED5: 3
  0x0ED6: 3
  0x0ED7: 3
  0x0ED8: 3
  0x0ED9: 2
  0x0EDA: 3
  0x0EDB: 3
  0x0EDC: 3
  0x0EDD: 3
  0x0EDE: 3
  0x0EDF: 3
  0x0EE0: 6
  0x0EE1: 4
  0x0EE2: any
  0x0EE3: any
  0x0EE4: 3
  0x0EE5: 3
  0x0EE6: 3
  0x0EE7: 3
  0x0EE8: 3
  0x0EE9: 3
  0x0EEA: 5
  0x0EEB: 5
  0x0EEC: 5
  0x0EED: 3
  0x0EEE: 4
  0x0EEF: 2
  0x0EF0: 6
  0x0EF1: 8
  0x0EF2: 9
  0x0EF3: 4
  0x0EF4: 4
  0x0EF5: 1
  0x0EF6: 2
  0x0EF7: 4
  0x0EF8: 2
  0x0EF9: 2
  0x0EFA: 2
  0x0EFB: 1
  0x0EFC: 2
  0x0EFD: 3
  0x0EFE: 2
  0x0EFF: 3
  0x0F00: 3
  0x0F01: 1
  0x0F02: 10
  0x0F03: 9
  0x0F04: 9
  0x0F05: 4
  0x0F06: 3
  0x0F07: 3
  0x0F08: 3
  0x0F09: 3
  0x0F0A: 1
  0x0F0B: 2
  0x0F0C: 2
  0x0F0D: 7
  0x0F0E: 10
  0x0F0F: 2
  0x0F10: 3
  0x0F11: 2
  0x0F12: 2
  0x0F13: 2
  0x0F14: 2
  0x0F15: 2
  0x0F16: 1
  0x0F17: 2
