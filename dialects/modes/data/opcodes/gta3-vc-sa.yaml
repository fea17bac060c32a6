version: 1
opcodes:
  0x0007: {operands: 2, results: 1}
  0x0021: {operands: 2, infix: true}
  0x0022: {operands: 2, infix: true}
  0x0023: {operands: 2, infix: true}
  0x0024: {operands: 2, infix: true}
  0x0025: {operands: 2, infix: true}
  0x0026: {operands: 2, infix: true}
  0x0027: {operands: 2, infix: true}
  0x0028: {operands: 2, infix: true}
  0x0035: {operands: 2, infix: true}
  0x0036: {operands: 2, infix: true}
  0x0037: {operands: 2, infix: true}
  0x0038: {operands: 2, infix: true}
  0x0039: {operands: 2, infix: true}
  0x003A: {operands: 2, infix: true}
  0x003B: {operands: 2, infix: true}
  0x003C: {operands: 2, infix: true}
  0x0042: {operands: 2, infix: true}
  0x0043: {operands: 2, infix: true}
  0x0044: {operands: 2, infix: true}
  0x0045: {operands: 2, infix: true}
  0x0046: {operands: 2, infix: true}
  0x004D: 1
  0x004E: 0
  0x004F: any
  0x0050: 1
  0x0051: 0
  0x0052: 6
  0x0053: {operands: 5, order: [5, 1, 2, 3, 4], results: 1}
  0x0058: {operands: 2, infix: true}
  0x0059: {operands: 2, infix: true}
  0x005A: {operands: 2, infix: true}
  0x005B: {operands: 2, infix: true}
  0x005C: {operands: 2, infix: true}
  0x005D: {operands: 2, infix: true}
  0x005E: {operands: 2, infix: true}
  0x005F: {operands: 2, infix: true}
  0x0060: {operands: 2, infix: true}
  0x0061: {operands: 2, infix: true}
  0x0062: {operands: 2, infix: true}
  0x0063: {operands: 2, infix: true}
  0x0064: {operands: 2, infix: true}
  0x0065: {operands: 2, infix: true}
  0x0066: {operands: 2, infix: true}
  0x0067: {operands: 2, infix: true}
  0x0068: {operands: 2, infix: true}
  0x0069: {operands: 2, infix: true}
  0x006A: {operands: 2, infix: true}
  0x006B: {operands: 2, infix: true}
  0x006C: {operands: 2, infix: true}
  0x006D: {operands: 2, infix: true}
  0x006E: {operands: 2, infix: true}
  0x006F: {operands: 2, infix: true}
  0x0070: {operands: 2, infix: true}
  0x0071: {operands: 2, infix: true}
  0x0072: {operands: 2, infix: true}
  0x0073: {operands: 2, infix: true}
  0x0074: {operands: 2, infix: true}
  0x0075: {operands: 2, infix: true}
  0x0076: {operands: 2, infix: true}
  0x0077: {operands: 2, infix: true}
  0x0078: {operands: 2, infix: true}
  0x0079: {operands: 2, infix: true}
  0x007A: {operands: 2, infix: true}
  0x007B: {operands: 2, infix: true}
  0x007C: {operands: 2, infix: true}
  0x007D: {operands: 2, infix: true}
  0x007E: {operands: 2, infix: true}
  0x007F: {operands: 2, infix: true}
  0x0080: {operands: 2, infix: true}
  0x0081: {operands: 2, infix: true}
  0x0082: {operands: 2, infix: true}
  0x0083: {operands: 2, infix: true}
  0x0084: {operands: 2, results: 1}
  0x0085: {operands: 2, results: 1}
  0x0086: {operands: 2, results: 1}
  0x0087: {operands: 2, results: 1}
  0x0088: {operands: 2, results: 1}
  0x0089: {operands: 2, results: 1}
  0x008A: {operands: 2, results: 1}
  0x008B: {operands: 2, results: 1}
  0x008C: {operands: 2, results: 1}
  0x008D: {operands: 2, results: 1}
  0x008E: {operands: 2, results: 1}
  0x008F: {operands: 2, results: 1}
  0x0090: {operands: 2, results: 1}
  0x0091: {operands: 2, results: 1}
  0x0092: {operands: 2, results: 1}
  0x0093: {operands: 2, results: 1}
  0x0094: 1
  0x0095: 1
  0x0096: 1
  0x0097: 1
  0x0098: {operands: 1, results: 1}
  0x0099: {operands: 1, results: 1}
  0x009A: {operands: 6, order: [6, 1, 2, 3, 4, 5], results: 1}
  0x00A0: 4
  0x00A1: 4
  0x00A3: {operands: 6, order: [1, 6, 2, 3, 4, 5]}
  0x00A4: {operands: 8, order: [1, 8, 2, 3, 4, 5, 6, 7]}
  0x00A5: {operands: 5, order: [5, 1, 2, 3, 4], results: 1}
  0x00A6: 1
  0x00A7: 4
  0x00A9: 1
  0x00AA: 4
  0x00AB: 4
  0x00AE: 2
  0x00AF: 2
  0x00B0: {operands: 6, order: [1, 6, 2, 3, 4, 5]}
  0x00B1: {operands: 8, order: [1, 8, 2, 3, 4, 5, 6, 7]}
  0x00BA: 3
  0x00BB: 3
  0x00BC: 3
  0x00BE: 0
  0x00BF: {operands: 2, results: 1}
  0x00C1: {operands: 3, order: [3, 1, 2], results: 1}
  0x00C2: 4
  0x00D6: 1
  0x00D7: 1
  0x00D8: 0
  0x00D9: {operands: 2, order: [2, 1], results: 1}
  0x00DB: 2
  0x00DD: 2
  0x00DF: 1
  0x00E1: 2
  0x00EC: {operands: 6, order: [1, 6, 2, 3, 4, 5]}
  0x00ED: {operands: 6, order: [1, 6, 2, 3, 4, 5]}
  0x00EE: {operands: 6, order: [1, 6, 2, 3, 4, 5]}
  0x00EF: {operands: 6, order: [1, 6, 2, 3, 4, 5]}
  0x00F0: {operands: 6, order: [1, 6, 2, 3, 4, 5]}
  0x00F1: {operands: 6, order: [1, 6, 2, 3, 4, 5]}
  0x00F2: 5
  0x00F3: 5
  0x00F4: 5
  0x00FE: {operands: 8, order: [1, 8, 2, 3, 4, 5, 6, 7]}
  0x00FF: {operands: 8, order: [1, 8, 2, 3, 4, 5, 6, 7]}
  0x0100: 8
  0x0101: 8
  0x0102: 8
  0x0103: 8
  0x0104: 6
  0x0105: 6
  0x0106: 6
  0x0107: {operands: 5, order: [5, 1, 2, 3, 4], results: 1}
  0x0108: 1
  0x0109: 2
  0x010A: 2
  0x010B: {operands: 2, order: [2, 1], results: 1}
  0x010D: 2
  0x010E: 2
  0x010F: 2
  0x0110: 1
  0x0111: 1
  0x0112: 0
  0x0114: 3
  0x0117: 1
  0x0118: 1
  0x0119: 1
  0x0122: 1
  0x0129: {operands: 4, order: [4, 2, 3, 1], results: 1}
  0x0137: 2
  0x014B: {operands: 13, order: [13, 5, 6, 7, 8, 9, 10, 11, 12, 1, 2, 3, 4], results: 1}
  0x014C: 2
  0x014F: 1
  0x0151: 1
  0x0154: 2
  0x0158: 3
  0x0159: 3
  0x015A: 0
  0x015D: 1
  0x015F: 6
  0x0160: 4
  0x0161: {operands: 4, order: [4, 1, 2, 3], results: 1}
  0x0164: 1
  0x0165: 2
  0x0167: {operands: 6, order: [6, 1, 2, 3, 4, 5], results: 1}
  0x0168: 2
  0x0169: 3
  0x016A: {operands: 2, order: [2, 1]}
  0x016B: 0
  0x016E: 4
  0x0172: {operands: 2, order: [2, 1], results: 1}
  0x0173: 2
  0x0174: {operands: 2, order: [2, 1], results: 1}
  0x0176: {operands: 2, order: [2, 1], results: 1}
  0x0180: 1
  0x0184: 2
  0x0185: 2
  0x0186: {operands: 2, order: [2, 1], results: 1}
  0x0187: {operands: 2, order: [2, 1], results: 1}
  0x0188: {operands: 2, order: [2, 1], results: 1}
  0x018A: {operands: 4, order: [4, 1, 2, 3], results: 1}
  0x018B: 2
  0x018C: {operands: 4, order: [4, 1, 2, 3]}
  0x018E: 1
  0x018F: 1
  0x0190: 1
  0x0191: 1
  0x01A1: {operands: 6, order: [1, 6, 2, 3, 4, 5]}
  0x01A2: {operands: 6, order: [1, 6, 2, 3, 4, 5]}
  0x01A3: {operands: 6, order: [1, 6, 2, 3, 4, 5]}
  0x01A4: {operands: 6, order: [1, 6, 2, 3, 4, 5]}
  0x01A5: {operands: 6, order: [1, 6, 2, 3, 4, 5]}
  0x01A6: {operands: 8, order: [1, 8, 2, 3, 4, 5, 6, 7]}
  0x01A7: {operands: 8, order: [1, 8, 2, 3, 4, 5, 6, 7]}
  0x01A8: {operands: 8, order: [1, 8, 2, 3, 4, 5, 6, 7]}
  0x01A9: {operands: 8, order: [1, 8, 2, 3, 4, 5, 6, 7]}
  0x01AA: {operands: 8, order: [1, 8, 2, 3, 4, 5, 6, 7]}
  0x01AB: {operands: 6, order: [1, 6, 2, 3, 4, 5]}
  0x01AC: {operands: 8, order: [1, 8, 2, 3, 4, 5, 6, 7]}
  0x01AD: {operands: 6, order: [1, 6, 2, 3, 4, 5]}
  0x01AE: {operands: 6, order: [1, 6, 2, 3, 4, 5]}
  0x01AF: {operands: 8, order: [1, 8, 2, 3, 4, 5, 6, 7]}
  0x01B0: {operands: 8, order: [1, 8, 2, 3, 4, 5, 6, 7]}
  0x01B2: 3
  0x01B4: 2
  0x01B5: 1
  0x01B6: 1
  0x01B7: 0
  0x01B9: 2
  0x01BB: 4
  0x01BC: 4
  0x01BD: {operands: 1, results: 1}
  0x01C0: {operands: 2, order: [2, 1], results: 1}
  0x01C1: 1
  0x01C2: 1
  0x01C3: 1
  0x01C4: 1
  0x01C5: 1
  0x01C8: {operands: 5, order: [5, 2, 3, 1, 4], results: 1}
  0x01E3: 4
  0x01E4: 4
  0x01E5: 4
  0x01E7: 6
  0x01E8: 6
  0x01E9: {operands: 2, order: [2, 1], results: 1}
  0x01EA: {operands: 2, order: [2, 1], results: 1}
  0x01EB: 1
  0x01EC: 2
  0x01F0: 1
  0x01F3: 1
  0x01F4: 1
  0x01F5: {operands: 2, order: [2, 1], results: 1}
  0x01F6: 0
  0x01F7: 2
  0x01F9: 9
  0x01FA: {operands: 1, results: 1}
  0x01FB: {operands: 2, order: [2, 1], results: 1}
  0x0202: 5
  0x0203: 5
  0x0204: 5
  0x0205: 6
  0x0206: 6
  0x0207: 6
  0x0208: {operands: 3, order: [3, 1, 2], results: 1}
  0x0209: {operands: 3, order: [3, 1, 2], results: 1}
  0x020A: 2
  0x020B: 1
  0x020C: {operands: 4, order: [4, 1, 2, 3]}
  0x020D: 1
  0x0213: {operands: 6, order: [6, 1, 2, 3, 4, 5], results: 1}
  0x0214: 1
  0x0215: 1
  0x0216: 2
  0x0217: 3
  0x021B: 2
  0x0221: 2
  0x0223: 2
  0x0224: 2
  0x0226: {operands: 2, order: [2, 1], results: 1}
  0x0227: {operands: 2, order: [2, 1], results: 1}
  0x0229: 3
  0x022A: 6
  0x022B: 6
  0x0236: 2
  0x023D: 1
  0x0241: 1
  0x0244: 3
  0x0245: 2
  0x0247: 1
  0x0248: 1
  0x0249: 1
  0x024F: {operands: 9, order: [4, 5, 6, 7, 8, 9, 1, 2, 3]}
  0x0253: 0
  0x0254: 0
  0x0256: 1
  0x0293: {operands: 1, results: 1}
  0x0294: 2
  0x0296: 1
  0x029B: {operands: 5, order: [5, 1, 2, 3, 4], results: 1}
  0x02A3: 1
  0x02A7: {operands: 5, order: [5, 4, 1, 2, 3], results: 1}
  0x02A8: {operands: 5, order: [5, 4, 1, 2, 3], results: 1}
  0x02A9: 2
  0x02AA: 2
  0x02AB: 6
  0x02AC: 6
  0x02BF: 1
  0x02C0: {operands: 6, order: [4, 5, 6, 1, 2, 3]}
  0x02C1: {operands: 6, order: [4, 5, 6, 1, 2, 3]}
  0x02C2: 4
  0x02CA: 1
  0x02CB: 1
  0x02CC: 1
  0x02CE: {operands: 4, order: [4, 1, 2, 3], results: 1}
  0x02D0: 1
  0x02D4: 1
  0x02D8: 2
  0x02DB: 2
  0x02E0: 1
  0x02E2: 2
  0x02E3: {operands: 2, order: [2, 1], results: 1}
  0x02E4: 1
  0x02E7: 0
  0x02E8: {operands: 1, results: 1}
  0x02E9: 0
  0x02EA: 0
  0x02EB: 0
  0x02EC: 3
  0x02ED: 1
  0x02F2: 2
  0x02F6: {operands: 2, order: [2, 1], results: 1}
  0x02F7: {operands: 2, order: [2, 1], results: 1}
  0x02F9: 2
  0x02FA: 2
  0x02FD: 5
  0x02FF: 6
  0x0302: 7
  0x0308: 9
  0x030C: 1
  0x030D: 1
  0x0317: 0
  0x0318: 1
  0x031A: 0
  0x031D: 2
  0x031E: 2
  0x0321: 1
  0x0323: 2
  0x0325: {operands: 2, order: [2, 1], results: 1}
  0x0326: {operands: 2, order: [2, 1], results: 1}
  0x0327: {operands: 6, order: [6, 5, 1, 2, 3, 4], results: 1}
  0x032A: 1
  0x032B: {operands: 7, order: [7, 1, 2, 3, 4, 5, 6], results: 1}
  0x0330: 2
  0x0332: 2
  0x0335: 1
  0x0337: 2
  0x0339: 11
  0x033E: 3
  0x033F: 2
  0x0340: 4
  0x0341: 1
  0x0342: 1
  0x0343: 1
  0x0345: 1
  0x0348: 1
  0x034D: 4
  0x034E: 8
  0x034F: 1
  0x0350: 2
  0x035C: 5
  0x035F: 2
  0x0360: 1
  0x0361: 1
  0x0362: 4
  0x0363: 6
  0x0366: 1
  0x036A: 2
  0x036D: 5
  0x0373: 0
  0x0376: {operands: 4, order: [4, 1, 2, 3], results: 1}
  0x0381: 4
  0x0382: 2
  0x0384: 4
  0x038A: 6
  0x038B: 0
  0x038C: 4
  0x038D: 9
  0x038E: 8
  0x038F: {operands: 2, order: [2, 1]}
  0x0390: 1
  0x0391: 0
  0x0392: 2
  0x0394: 1
  0x0395: {operands: 5, order: [5, 1, 2, 3, 4]}
  0x0396: 1
  0x0397: 2
  0x039C: 2
  0x039E: 2
  0x039F: 3
  0x03A1: 4
  0x03A2: 2
  0x03A3: 1
  0x03A4: 1
  0x03A7: 1
  0x03A8: 1
  0x03A9: 0
  0x03AA: 3
  0x03AB: 2
  0x03AF: 1
  0x03B0: 1
  0x03B1: 1
  0x03B6: 6
  0x03B7: 1
  0x03BA: 6
  0x03BC: {operands: 5, order: [5, 1, 2, 3, 4], results: 1}
  0x03BF: 2
  0x03C0: {operands: 2, order: [2, 1], results: 1}
  0x03C4: 3
  0x03C5: 4
  0x03C7: 1
  0x03C8: 0
  0x03CA: 1
  0x03CB: 3
  0x03CC: 3
  0x03CD: 1
  0x03CE: 1
  0x03D3: 7
  0x03D5: 1
  0x03D6: 1
  0x03D8: 0
  0x03D9: 0
  0x03DC: {operands: 2, order: [2, 1], results: 1}
  0x03DE: 1
  0x03E3: 1
  0x03E4: 1
  0x03E5: 1
  0x03E6: 0
  0x03E7: 1
  0x03EB: 0
  0x03ED: 2
  0x03EE: 1
  0x03F0: 1
  0x03F3: 3
  0x03F4: 1
  0x03F5: 2
  0x0409: 0
  0x040B: 0
  0x040C: 0
  0x0414: 2
  0x0416: 0
  0x0417: 1
  0x0418: 2
  0x041D: 1
  0x0423: 2
  0x0424: 0
  0x0425: {operands: 2, order: [2, 1], results: 1}
  0x0428: 2
  0x042B: 6
  0x042C: 1
  0x042D: {operands: 2, order: [2, 1], results: 1}
  0x042E: 2
  0x0431: 2
  0x0433: 2
  0x0434: 0
  0x0435: 0
  0x0436: 0
  0x043C: 1
  0x043F: 0
  0x0440: 0
  0x0441: {operands: 2, order: [2, 1], results: 1}
  0x0445: 0
  0x0446: 2
  0x0448: 2
  0x0449: 1
  0x044B: 1
  0x0451: 0
  0x0453: 4
  0x0454: 3
  0x0457: 2
  0x0459: 1
  0x045A: 4
  0x045B: 5
  0x045C: 0
  0x0460: 2
  0x0463: 3
  0x0464: 8
  0x0465: 1
  0x0466: 2
  0x0467: 1
  0x0468: 1
  0x046C: {operands: 2, order: [2, 1], results: 1}
  0x046E: 6
  0x0471: 5
  0x0472: 5
  0x0473: 5
  0x0474: 6
  0x0475: 6
  0x0476: 6
  0x047A: 1
  0x0480: 2
  0x0485: 0
  0x04C4: {operands: 7, order: [5, 6, 7, 1, 2, 3, 4]}
  0x04DD: {operands: 2, order: [2, 1], results: 1}
  0x050A: {operands: 7, order: [7, 1, 2, 3, 4, 5, 6], results: 1}
  0x0581: 1
  0x059A: 0
