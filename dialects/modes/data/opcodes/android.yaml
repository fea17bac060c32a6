version: 1
opcodes:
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
  0x0DDC: 2
  0x0DDD: {operands: 2, results: 1}
  0x0DE0: {operands: 3, results: 1}
  0x0DE1: {operands: 5, results: 1}
  0x0DE2: {operands: 1, results: 1}
  0x0DE3: {operands: 2, results: 1}
