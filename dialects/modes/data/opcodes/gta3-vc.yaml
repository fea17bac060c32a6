version: 1
opcodes:
  0x0054: 4
  0x0055: 4
  0x0056: {operands: 6, order: [1, 6, 2, 3, 4, 5]}
  0x0057: {operands: 8, order: [1, 8, 2, 3, 4, 5, 6, 7]}
  0x009C: 2
  0x009F: 1
  0x00C3: 0
  0x00C4: 0
  0x00DA: {operands: 2, order: [2, 1], results: 1}
  0x00DC: 2
  0x00DE: 2
  0x00E0: 1
  0x00E3: {operands: 6, order: [1, 6, 2, 3, 4, 5]}
  0x00E4: {operands: 6, order: [1, 6, 2, 3, 4, 5]}
  0x00E5: {operands: 6, order: [1, 6, 2, 3, 4, 5]}
  0x00E6: {operands: 6, order: [1, 6, 2, 3, 4, 5]}
  0x00E7: {operands: 6, order: [1, 6, 2, 3, 4, 5]}
  0x00E8: {operands: 6, order: [1, 6, 2, 3, 4, 5]}
  0x00E9: {operands: 5, order: [1, 5, 2, 3, 4]}
  0x00EA: {operands: 5, order: [1, 5, 2, 3, 4]}
  0x00EB: {operands: 5, order: [1, 5, 2, 3, 4]}
  0x00F5: {operands: 8, order: [1, 8, 2, 3, 4, 5, 6, 7]}
  0x00F6: {operands: 8, order: [1, 8, 2, 3, 4, 5, 6, 7]}
  0x00F7: {operands: 8, order: [1, 8, 2, 3, 4, 5, 6, 7]}
  0x00F8: {operands: 8, order: [1, 8, 2, 3, 4, 5, 6, 7]}
  0x00F9: {operands: 8, order: [1, 8, 2, 3, 4, 5, 6, 7]}
  0x00FA: {operands: 8, order: [1, 8, 2, 3, 4, 5, 6, 7]}
  0x00FB: {operands: 6, order: [1, 6, 2, 3, 4, 5]}
  0x00FC: {operands: 6, order: [1, 6, 2, 3, 4, 5]}
  0x00FD: {operands: 6, order: [1, 6, 2, 3, 4, 5]}
  0x010C: 5
  0x011A: 2
  0x011C: 1
  0x0121: 2
  0x0123: 2
  0x0126: 1
  0x012A: 4
  0x0150: 2
  0x0157: 3
  0x0162: {operands: 4, order: [4, 1, 2, 3], results: 1}
  0x0166: 2
  0x016C: 4
  0x016D: 4
  0x0170: {operands: 2, order: [2, 1], results: 1}
  0x0171: 2
  0x017A: 3
  0x0183: 2
  0x0189: {operands: 4, order: [4, 1, 2, 3], results: 1}
  0x018D: {operands: 5, order: [5, 4, 1, 2, 3], results: 1}
  0x0192: 1
  0x0193: 1
  0x0194: 4
  0x0197: {operands: 6, order: [1, 6, 2, 3, 4, 5]}
  0x0198: {operands: 6, order: [1, 6, 2, 3, 4, 5]}
  0x0199: {operands: 6, order: [1, 6, 2, 3, 4, 5]}
  0x019A: {operands: 6, order: [1, 6, 2, 3, 4, 5]}
  0x019B: {operands: 6, order: [1, 6, 2, 3, 4, 5]}
  0x019C: {operands: 8, order: [1, 8, 2, 3, 4, 5, 6, 7]}
  0x019D: {operands: 8, order: [1, 8, 2, 3, 4, 5, 6, 7]}
  0x019E: {operands: 8, order: [1, 8, 2, 3, 4, 5, 6, 7]}
  0x019F: {operands: 8, order: [1, 8, 2, 3, 4, 5, 6, 7]}
  0x01A0: {operands: 8, order: [1, 8, 2, 3, 4, 5, 6, 7]}
  0x01B1: 3
  0x01B8: 2
  0x01BE: 4
  0x01C9: 2
  0x01CA: 2
  0x01CB: 2
  0x01CC: 2
  0x01CE: 2
  0x01CF: 2
  0x01D0: 2
  0x01D1: 2
  0x01D2: 2
  0x01D3: 2
  0x01D4: 2
  0x01D5: 2
  0x01D9: 2
  0x01DE: 2
  0x01DF: 2
  0x01E0: 1
  0x01E1: 3
  0x01E2: 4
  0x01ED: 1
  0x01FC: 5
  0x01FD: 5
  0x01FE: 5
  0x01FF: 6
  0x0200: 6
  0x0201: 6
  0x020E: 2
  0x020F: 2
  0x0210: 2
  0x0211: 3
  0x021C: 1
  0x0222: 2
  0x0225: {operands: 2, order: [2, 1], results: 1}
  0x022C: 2
  0x022D: 2
  0x022E: 2
  0x022F: 1
  0x0230: 1
  0x0237: 3
  0x0239: 3
  0x023C: 2
  0x0243: 2
  0x024A: {operands: 3, order: [3, 1, 2], results: 1}
  0x024E: 1
  0x0291: 2
  0x0297: 0
  0x0298: {operands: 2, order: [2, 1], results: 1}
  0x029F: 1
  0x02AD: 7
  0x02AE: 7
  0x02AF: 7
  0x02B0: 7
  0x02B1: 7
  0x02B2: 7
  0x02B3: 9
  0x02B4: 9
  0x02B5: 9
  0x02B6: 9
  0x02B7: 9
  0x02B8: 9
  0x02CF: {operands: 4, order: [4, 1, 2, 3], results: 1}
  0x02D5: 6
  0x02D7: 2
  0x02DE: 1
  0x02DF: 1
  0x02E1: {operands: 5, order: [5, 4, 1, 2, 3], results: 1}
  0x02E5: {operands: 2, order: [2, 1], results: 1}
  0x02E6: 2
  0x02F3: 2
  0x030E: 1
  0x030F: 1
  0x0310: 1
  0x0311: 1
  0x0312: 1
  0x0313: 0
  0x0314: 1
  0x0315: 0
  0x0316: 1
  0x0319: 2
  0x031F: 2
  0x0320: 2
  0x0322: 1
  0x0324: 3
  0x0329: 1
  0x032C: 2
  0x0336: 2
  0x0352: 2
  0x0353: 1
  0x035D: 1
  0x035E: 2
  0x0365: 1
  0x0369: 2
  0x0372: 3
  0x0377: 1
  0x037E: 6
  0x0383: 1
  0x039D: {operands: 12, order: [1, 8, 9, 10, 11, 12, 2, 3, 4, 5, 6, 7]}
  0x03AC: 1
  0x03AE: 6
  0x03B8: 1
  0x03BB: 1
  0x03C1: {operands: 2, order: [2, 1], results: 1}
  0x03D4: 2
  0x03DA: 1
  0x03DF: 1
  0x03E1: {operands: 1, results: 1}
  0x03E2: 1
  0x03EA: 1
  0x03F1: 2
  0x03F2: 2
  0x03F9: 3
  0x0401: 0
  0x0402: 0
  0x0403: 1
  0x0404: 0
  0x0405: 1
  0x0408: 1
  0x0411: 2
  0x0419: {operands: 3, order: [3, 1, 2], results: 1}
  0x041E: 2
  0x042F: 2
  0x0437: {operands: 8, order: [1, 8, 2, 3, 4, 5, 6, 7]}
  0x043E: 2
  0x0442: 2
  0x0443: 1
  0x044A: 1
  0x044D: 1
  0x0450: 1
  0x045F: 1
  0x046B: 2
  0x046F: 2
  0x047E: 1
  0x0481: 1
  0x0482: 1
  0x04A8: 1
  0x04AA: 1
  0x04C9: 1
